import { readdirSync } from 'node:fs';
import { bundle } from './bundle.ts';
import { jestInIsolate } from './jest-in-isolate.ts';
import type { BuildStep } from './step.ts';

/** The sandbox process, and one script for each kind of isolate. */
export const sandboxBundles: BuildStep = {
  name: 'sandbox',
  inputs: ['grader', 'scripts/build/jest-in-isolate.ts', 'package-lock.json'],
  outputs: ['dist/sandbox/main.mjs'],
  async run() {
    await (await import('./libraries.ts')).buildLibraries();
    await bundle('sandbox', {
      entryPoints: ['grader/sandbox/main.ts'],
      outfile: 'dist/sandbox/main.mjs',
      external: ['isolated-vm', 'oxc-parser', 'oxc-transform'],
      platform: 'node',
      format: 'esm',
    });
    await bundle('isolates', {
      entryPoints: readdirSync('grader/isolate/entries').map((name) => `grader/isolate/entries/${name}`),
      outdir: 'dist/sandbox',
      target: 'es2024',
      plugins: [jestInIsolate],
      define: { 'process.env.NODE_ENV': '"production"' },
      // The script evaluates to the entry's default export, and leaves no global behind for a submission to find.
      format: 'iife',
      globalName: 'entry',
      banner: { js: '(function(){"use strict";' },
      footer: { js: 'return entry.default})()' },
    });
  },
};
