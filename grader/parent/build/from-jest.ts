import * as z from 'zod/mini';
import type { ExerciseSource, ExerciseVersion } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { SPEC_FILE } from '../../shared/protocol/spec.ts';
import type { Lane } from '../execution/pool.ts';
import { askOfSpec } from '../execution/run-spec.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { normalizeSource, validateSlug } from '../exercise/source.ts';
import { titleOf } from '../exercise/template.ts';
import { decodeText } from '../source/decode.ts';
import { buildVersion } from './build.ts';

/** `path` is what errors call the file. */
export interface GivenFile {
  path: string;
  text: string | Uint8Array;
}

export interface JestFiles {
  spec: GivenFile;
  solution: GivenFile;
  /** Files that the solution imports, by their paths from its folder. */
  imported?: GivenFile[];
}

function textOf({ path, text }: GivenFile): string {
  const decoded = decodeText(text);
  if (decoded === null) throw new InputError(`${path} is not text.`);
  if (decoded.trim() === '') throw new InputError(`${path} is empty.`);
  return decoded;
}

function definitionOf(slug: string): string {
  return `import { jestExercise } from 'treegrade/kit';

// The tests are in spec.ts. Each is visible and worth one point, unless a group here takes it.
export default jestExercise({
  title: '${titleOf(slug)}',
  topic: 'Programming',
  difficulty: 'medium',
  groups: [
    // A group is hidden unless it says \`hidden: false\`: students see only its name and its score.
    // { name: 'large inputs', tests: ['the title of a test', 'or of a describe block'], points: 5 },
  ],
});
`;
}

function statementOf(slug: string, { spec }: ExerciseVersion): string {
  const names = new Intl.ListFormat('en-GB').format(spec!.imports.map((name) => `\`${name}\``));
  return `# ${titleOf(slug)}\n\nWrite ${names}, so that the tests pass.\n`;
}

/** An exercise made of a spec and a solution that passes it, and its build. Throws InputError. */
export async function exerciseFromJest(
  author: Lane,
  slug: string,
  { spec, solution, imported = [] }: JestFiles,
): Promise<{ source: ExerciseSource; version: ExerciseVersion }> {
  validateSlug(slug);
  const origins = new Map([
    [SPEC_FILE, spec],
    ['solution.ts', solution],
  ]);
  const written = { 'exercise.ts': definitionOf(slug), 'statement.md': '', 'starter.ts': '' };
  for (const file of imported) {
    // An exercise holds only .ts files, and an import finds those under the ending .js too.
    const path = file.path.replace(/\.js$/, '.ts');
    if (origins.has(path) || path in written)
      throw new InputError(`An exercise has a ${path} of its own, so rename the solution's ${file.path}.`);
    origins.set(path, file);
  }
  const given = Object.fromEntries([...origins].map(([path, file]) => [path, textOf(file)]));
  const source = normalizeSource({ slug, files: { ...written, ...given } });
  try {
    const version = await buildVersion(author, source);
    const sources = [...origins.keys()].slice(1).map((path) => source.files[path]!);
    const starter = z.string().parse(await askOfSpec(author, source, { task: 'starter', sources }));
    const files = { ...source.files, 'starter.ts': starter, 'statement.md': statementOf(slug, version) };
    return { source: { slug, files }, version };
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    const { file, line, message } = error.problem;
    throw new InputError(`${origins.get(file)?.path ?? file}:${line}: ${message}`);
  }
}
