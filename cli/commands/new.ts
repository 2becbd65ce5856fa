import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { DECLARATIONS_FILE, providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { templateExercise } from '../../grader/parent/exercise/template.ts';
import { packagePath } from '../../grader/parent/package-root.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';

/** Gives an editor the kit's types and the node classes, wherever the folder is. It is no part of the exercise. */
function editorSettings(folder: string): string {
  const from = (path: string): string => relative(folder, path).replaceAll('\\', '/');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    lib: ['es2023'],
    types: [],
    module: 'preserve',
    moduleDetection: 'force',
    skipLibCheck: true,
    paths: { 'treegrade/kit': [from(packagePath('dist/types/grader/kit/index.d.ts'))] },
  };
  return `${JSON.stringify({ compilerOptions, files: [DECLARATIONS_FILE], include: ['.'], exclude: ['spec.ts'] }, null, 2)}\n`;
}

interface Options {
  fromJest?: string;
  solution?: string;
}

async function contentOf(
  slug: string,
  { fromJest, solution }: Options,
): Promise<{ files: Record<string, string>; next: string }> {
  if (fromJest === undefined && solution === undefined)
    return { ...templateExercise(slug), next: 'Make it your own, starting with exercise.ts.' };
  if (fromJest === undefined || solution === undefined)
    throw new InputError('--from-jest and --solution go together: a Jest spec, and code that passes it.');
  const { readFromJest } = await import('../from-jest.ts');
  const { source, version } = await readFromJest(slug, fromJest, solution);
  const { skipped } = version.spec!;
  const leftOut =
    skipped.length > 0 ? `Left out, as marked skip or todo: line ${skipped.join(', ')} of spec.ts.\n` : '';
  return {
    ...source,
    next: `The solution passes ${version.groups.length} of ${version.groups.length} tests.\n${leftOut}Write statement.md, look over starter.ts, and hide or weigh tests in exercise.ts.`,
  };
}

export async function run(folder: string, options: Options): Promise<ExitStatus> {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new InputError(`${folder} exists already. Choose another name; nothing was written.`);
  }
  const { files, next } = await contentOf(basename(folder), options);
  for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': editorSettings(resolve(folder)) })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  writeFileSync(join(folder, DECLARATIONS_FILE), providedDeclarations());
  console.log(`Wrote ${folder}/, a working exercise. ${next} Then:`);
  console.log(`  treegrade check ${folder}\n  treegrade publish ${folder}`);
  return exitStatus.ok;
}
