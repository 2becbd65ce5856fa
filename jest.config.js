import { join } from 'node:path';

// The tests' exercises stay out of the user's own cache.
process.env.XDG_CACHE_HOME = join(import.meta.dirname, 'node_modules/.cache');

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  // Only a guard against hangs: no test measures speed.
  testTimeout: 120_000,
  maxWorkers: 2,
  // V8's compilation cache keeps every finished test file alive, until a worker is too large to exit in the time Jest
  // allows. So `npm test` turns the cache off and exposes `gc`, which this option calls after each file.
  logHeapUsage: true,
  workerIdleMemoryLimit: '1GB',
};
