import { cpSync, readdirSync, rmSync } from 'node:fs';
import { bundle } from './bundle.ts';
import { runIfStale, type BuildStep } from './step.ts';
import { typeWorker } from './type-worker.ts';

const outdir = 'dist/public';
const shared = { minify: true, target: ['es2022'], logLevel: 'warning' as const };

/** Every sheet in views/styles, in order of name, becomes one file. */
async function buildStyles(): Promise<void> {
  const sheets = readdirSync('views/styles').filter((name) => name.endsWith('.css'));
  const contents = sheets
    .sort()
    .map((name) => `@import './${name}';`)
    .join('\n');
  await bundle('styles', {
    ...shared,
    stdin: { contents, resolveDir: 'views/styles', loader: 'css' },
    outfile: `${outdir}/styles.css`,
  });
}

async function buildScripts(): Promise<void> {
  rmSync(`${outdir}/chunks`, { recursive: true, force: true });
  await bundle('browser', {
    ...shared,
    entryPoints: ['views/browser/entries/*.ts'],
    outdir,
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
  });
}

export const browserAssets: BuildStep = {
  name: 'browser-assets',
  inputs: ['views/styles', 'views/browser', 'views/images', 'grader/shared/drawing'],
  outputs: [`${outdir}/styles.css`, ...typeWorker.outputs],
  async run() {
    cpSync('views/images', outdir, { recursive: true });
    await Promise.all([buildStyles(), buildScripts(), runIfStale(typeWorker)]);
  },
};
