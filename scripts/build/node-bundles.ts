import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundle } from './bundle.ts';
import { hashOf, type BuildStep } from './step.ts';

/** Libraries of many small files on the path of a cold `grade`, where finding those files would take most of the time. */
const inlined = ['d3-hierarchy', 'p-map'];
/** The same, for the small part of zod that grading needs. The rest of it stays a package. */
const alias = { 'zod/mini': './node_modules/zod/mini/index.js' };

/** Names this build of the grader, so that it takes nothing from the cache that another has put there. */
const GRADER_BUILD = 'dist/node/grader-build.txt';

function threads(): Record<string, string> {
  const files = readdirSync('server', { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    files
      .filter((file) => file.endsWith('.thread.ts'))
      .map((file) => [basename(file, '.ts'), join('server', file)]),
  );
}

/** Bundled and split, so that a command loads a few files and only the code that it uses. */
export const nodeBundles: BuildStep = {
  name: 'program',
  inputs: ['grader', 'server', 'cli'],
  outputs: ['dist/node/cli.js', GRADER_BUILD],
  async run() {
    const installed = Object.keys(
      (JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object }).dependencies,
    );
    rmSync('dist/node', { recursive: true, force: true });
    await bundle('program', {
      entryPoints: { cli: 'cli/main.ts', index: 'grader/index.ts', kit: 'grader/kit/index.ts', ...threads() },
      outdir: 'dist/node',
      splitting: true,
      external: installed.filter((name) => !inlined.includes(name)),
      alias,
      platform: 'node',
      format: 'esm',
      target: 'node20',
    });
    writeFileSync(GRADER_BUILD, hashOf(['grader', 'scripts/build', 'package-lock.json']));
  },
};
