import { mkdirSync } from 'node:fs';
import { runIfStale, type BuildStep } from './build/step.ts';
import { browserAssets } from './build/browser-assets.ts';
import { prismaClient } from './build/prisma-client.ts';
import { nodeBundles } from './build/node-bundles.ts';

const steps: BuildStep[] = [prismaClient, nodeBundles, browserAssets];

mkdirSync('dist/stamps', { recursive: true });
for (const step of steps) await runIfStale(step);
