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
  return `${JSON.stringify({ compilerOptions, files: [DECLARATIONS_FILE], include: ['.'] }, null, 2)}\n`;
}

export function run(folder: string): ExitStatus {
  const { files } = templateExercise(basename(folder));
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new InputError(`${folder} exists already. Choose another name; nothing was written.`);
  }
  for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': editorSettings(resolve(folder)) })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  writeFileSync(join(folder, DECLARATIONS_FILE), providedDeclarations());
  console.log(`Wrote ${folder}/, a working exercise. Make it your own, starting with exercise.ts. Then:`);
  console.log(`  treegrade check ${folder}\n  treegrade publish ${folder}`);
  return exitStatus.ok;
}
