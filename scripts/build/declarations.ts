import { rmSync } from 'node:fs';
import type { BuildStep } from './step.ts';

/** The types of the library entry and of the authoring kit. */
export const declarations: BuildStep = {
  name: 'types',
  inputs: ['grader'],
  outputs: ['dist/types/grader/kit/index.d.ts'],
  async run() {
    const { default: ts } = await import('typescript');
    rmSync('dist/types', { recursive: true, force: true });
    const program = ts.createProgram(['grader/index.ts', 'grader/kit/index.ts'], {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2024.d.ts'],
      strict: true,
      allowImportingTsExtensions: true,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
      rootDir: '.',
      outDir: 'dist/types',
    });
    if (program.emit().emitSkipped) throw new Error('The type declarations could not be written.');
  },
};
