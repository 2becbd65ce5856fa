import { defineConfig } from 'prisma/config';

// Only the build and the tests run the prisma command. Treegrade applies its migrations itself.
export default defineConfig({
  schema: process.env.PRISMA_SCHEMA ?? 'prisma/schema',
  datasource: { url: process.env.PRISMA_URL ?? 'file::memory:' },
});
