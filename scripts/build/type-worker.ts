import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.ts';
import type { BuildStep } from './step.ts';

const outfile = 'dist/public/type-worker.js';

/** A lib file of TypeScript with all that it refers to, by path. */
function standardLibrary(name: string, files: Record<string, string> = {}): Record<string, string> {
  const file = `lib.${name}.d.ts`;
  if (files[`/${file}`]) return files;
  const text = readFileSync(createRequire(import.meta.url).resolve(`typescript/lib/${file}`), 'utf8');
  files[`/${file}`] = text;
  for (const [, other] of text.matchAll(/<reference lib="(.+?)"/g)) standardLibrary(other!, files);
  return files;
}

/** A step of its own, since it holds the whole TypeScript compiler and seldom changes. */
export const typeWorker: BuildStep = {
  name: 'type-worker',
  inputs: ['views/browser/type-worker'],
  outputs: [outfile, `${outfile}.gz`],
  async run() {
    await bundle('type-worker', {
      entryPoints: ['views/browser/type-worker/main.ts'],
      outfile,
      minify: true,
      target: 'es2022',
      logLevel: 'error',
      // Named only in code for Node, which the worker never runs.
      external: ['path', 'fs'],
      define: { STANDARD_LIBRARY: JSON.stringify(standardLibrary('es2024')) },
    });
    writeFileSync(`${outfile}.gz`, gzipSync(readFileSync(outfile)));
  },
};
