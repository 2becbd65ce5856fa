import { rmSync } from 'node:fs';
import type { BuildStep } from './step.ts';

/** Bundled and split, so that a command loads a few files and only the code that it uses. */
export const nodeBundles: BuildStep = {
  name: 'program',
  inputs: ['grader', 'server', 'cli'],
  outputs: ['dist/node/cli.js'],
  async run() {
    const { build } = await import('esbuild');
    rmSync('dist/node', { recursive: true, force: true });
    await build({
      entryPoints: { cli: 'cli/main.ts', index: 'grader/index.ts', kit: 'grader/kit/index.ts' },
      outdir: 'dist/node',
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: 'node20',
    });
  },
};
