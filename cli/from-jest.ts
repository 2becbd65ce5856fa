import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { GivenFile } from '../grader/parent/build/from-jest.ts';
import { Grader } from '../grader/parent/grader.ts';
import { decodeText } from '../grader/parent/source/decode.ts';
import { importedBy, reach } from '../grader/parent/source/reach.ts';
import { InputError } from '../grader/shared/input-error.ts';
import { limits } from '../grader/shared/limits.ts';
import type { Finder } from '../grader/shared/project/resolve.ts';

function readGiven(path: string): GivenFile {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new InputError(stats ? `${path} is not a file.` : `There is no file ${path}.`);
  if (stats.size > limits.exerciseBytes)
    throw new InputError(`${path} is larger than ${limits.exerciseBytes / 2 ** 20} MiB.`);
  return { path, text: readFileSync(path) };
}

/** The files that the solution imports, from its own folder down. */
function importsOf(solution: string): GivenFile[] {
  const at = (path: string): string => join(dirname(solution), path);
  const find: Finder = (paths) =>
    paths.find((path) => statSync(at(path), { throwIfNoEntry: false })?.isFile());
  const textOf = (path: string): string => decodeText(readGiven(at(path)).text) ?? '';
  const [, ...paths] = reach(basename(solution), (path) => importedBy(path, textOf(path), find));
  return paths.map((path) => ({ path, text: readGiven(at(path)).text }));
}

export async function readFromJest(
  slug: string,
  spec: string,
  solution: string,
): ReturnType<Grader['fromJest']> {
  const files = { spec: readGiven(spec), solution: readGiven(solution), imported: importsOf(solution) };
  const grader = new Grader({ jobs: 1 });
  try {
    return await grader.fromJest(slug, files);
  } finally {
    await grader.close();
  }
}
