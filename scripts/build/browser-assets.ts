import type { BuildStep } from './step.ts';

export const browserAssets: BuildStep = { name: 'browser-assets', inputs: [], outputs: [], run: () => Promise.resolve() };
