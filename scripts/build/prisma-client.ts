import type { BuildStep } from './step.ts';

export const prismaClient: BuildStep = { name: 'prisma-client', inputs: [], outputs: [], run: () => Promise.resolve() };
