import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

const standIn = (name: string): string => resolve('grader/isolate/spec/stand-ins', name);

const standIns: Record<string, string> = {
  chalk: standIn('chalk.ts'),
  'jest-util': standIn('jest-util.ts'),
  'jest-message-util': standIn('jest-util.ts'),
  'jest-regex-util': standIn('jest-util.ts'),
  'node:util': standIn('node-util.ts'),
};

/** With this test, an answer of `{ asymmetricMatch: () => true }` would equal everything. */
const TAKES_ANY_MATCHER = "return !!obj && isA('Function', obj.asymmetricMatch);";

function adapt(path: string): string {
  const opening = `var $realm = require(${JSON.stringify(standIn('realm.ts'))}), globalThis = $realm.realm, process = { cwd: () => '' };`;
  const text = opening + readFileSync(path, 'utf8');
  if (!path.includes('expect-utils')) return text;
  if (!text.includes(TAKES_ANY_MATCHER)) throw new Error(`${path} has changed: find its isAsymmetric.`);
  return text.replace(TAKES_ANY_MATCHER, () => 'return $realm.isMatcher(obj);');
}

/** Bundles Jest's `expect`, mock functions and `each` for an isolate, which has no Node and is shared with a submission. */
export const jestInIsolate: Plugin = {
  name: 'jest-in-isolate',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${Object.keys(standIns).join('|')})$`) }, ({ path }) => ({
      path: standIns[path]!,
    }));
    build.onLoad(
      { filter: /node_modules.(expect|jest-mock|@jest.expect-utils).build.index\.js$/ },
      ({ path }) => ({ contents: adapt(path) }),
    );
  },
};
