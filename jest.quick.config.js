import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import full from './jest.config.js';

const slow = /^test\/(browser|exercises)\/|\.slow\.test\.ts$/;
/** Each start of the built program takes seconds, so only a sample of the suites that start it is run. */
const startsProgram = /\/support\/(server|command)\.ts'/;
const sample = /\/(assignments|cli\/grade)\.test\.ts$/;

function isQuick(file) {
  if (slow.test(file)) return false;
  return sample.test(file) || !startsProgram.test(readFileSync(join(import.meta.dirname, file), 'utf8'));
}

export default {
  ...full,
  testMatch: globSync('test/**/*.test.ts', { cwd: import.meta.dirname })
    .filter(isQuick)
    .map((file) => `<rootDir>/${file}`),
  // Read by `describeWith`, which then leaves out whatever needs PostgreSQL or Chromium.
  globals: { isQuickRun: true },
};
