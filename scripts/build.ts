import { mkdirSync } from 'node:fs';
import { browserAssets } from './build/browser-assets.ts';
import { bundledExercises } from './build/bundled-exercises.ts';
import { declarations } from './build/declarations.ts';
import { exerciseFeedback } from './build/exercise-feedback.ts';
import { nodeBundles } from './build/node-bundles.ts';
import { notices } from './build/notices.ts';
import { prismaClient } from './build/prisma-client.ts';
import { sandboxBundles } from './build/sandbox-bundles.ts';
import { runIfStale } from './build/step.ts';

const steps = [
  prismaClient,
  nodeBundles,
  sandboxBundles,
  bundledExercises,
  exerciseFeedback,
  declarations,
  browserAssets,
  notices,
];
const forServing = process.argv.includes('--for-serving');
const only = process.argv.slice(2).filter((word) => !word.startsWith('--'));

mkdirSync('dist/stamps', { recursive: true });
for (const step of steps) {
  const isWanted = only.length > 0 ? only.includes(step.name) : !(forServing && step.notForServing);
  if (isWanted) await runIfStale(step);
}
