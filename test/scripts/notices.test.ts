import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../grader/parent/package-root.ts';
import { noticesFor } from '../../scripts/build/notices.ts';
import { folderOf } from '../grader/batch/sample-files.ts';

const read = (...path: string[]) => readFileSync(packagePath(...path), 'utf8');
const notices = read('dist/THIRD-PARTY-NOTICES.txt');

function expectNoticeOf(folder: string) {
  const { name, version } = JSON.parse(read(folder, 'package.json'));
  const licence = readdirSync(packagePath(folder)).find((file) => /^licen[cs]e/i.test(file));
  const section = notices.slice(notices.indexOf(`=\n\n${name} ${version} `)).split('='.repeat(100))[0];
  expect(section).toContain(read(folder, licence).replaceAll('\r\n', '\n').trim());
}

test('each package that the bundles name in their comments has its licence there', () => {
  const bundles = ['dist/node', 'dist/sandbox'].flatMap((folder) =>
    readdirSync(packagePath(folder)).flatMap((file) => (/\.m?js$/.test(file) ? read(folder, file) : [])),
  );
  const named = bundles.join('\n').matchAll(/^ *\/\/ ((?:\S*\/)?node_modules\/(?:@[^/]+\/)?[^/]+)\//gm);
  const folders = new Set([...named].map(([, folder]) => folder));
  expect([...folders]).toEqual(expect.arrayContaining(['node_modules/expect', 'node_modules/zod']));
  folders.forEach(expectNoticeOf);
});

test.each(['lodash', '@datastructures-js/heap', '@codemirror/view', 'typescript', '@prisma/client'])(
  'so has %s, which is minified or generated',
  (name) => expectNoticeOf(`node_modules/${name}`),
);

test.each(['express', 'eslint', 'chalk'])('%s is in no bundle, and is not listed', (name) => {
  expect(notices).not.toContain(`=\n\n${name} `);
});

test('a bundled package with no licence fails the build', () => {
  const root = folderOf({ 'node_modules/bare/package.json': '{ "name": "bare", "version": "1.0.0" }' });
  expect(() => noticesFor([join(root, 'node_modules/bare/index.js')])).toThrow(/bare is bundled, but has no/);
});

test('no build step calls the bundler past the one function that records what it took in', () => {
  const callers = readdirSync(packagePath('scripts/build')).filter((file) =>
    /^(?!import type).*['"]esbuild['"]/m.test(read('scripts/build', file)),
  );
  expect(callers).toEqual(['bundle.ts']);
});
