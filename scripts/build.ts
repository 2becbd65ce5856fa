import { mkdirSync } from 'node:fs';
import { runIfStale, type BuildStep } from './build/step.ts';
import { nodeBundles } from './build/node-bundles.ts';

const steps: BuildStep[] = [nodeBundles];

mkdirSync('dist/stamps', { recursive: true });
for (const step of steps) await runIfStale(step);
