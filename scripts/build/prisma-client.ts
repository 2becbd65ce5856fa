import { dialects } from '../../server/base/store/location.ts';
import { prisma, schemaFolder, withSchemaFor } from '../schema/prisma-command.ts';
import type { BuildStep } from './step.ts';

export const prismaClient: BuildStep = {
  name: 'prisma-client',
  inputs: ['prisma/schema'],
  outputs: dialects.map((dialect) => `server/base/store/generated/${dialect}/client.ts`),
  async run() {
    await Promise.all(
      dialects.map((dialect) =>
        withSchemaFor(dialect, schemaFolder, (folder) => prisma(['generate', '--schema', folder])),
      ),
    );
  },
};
