// Writes the next migration for both databases: node scripts/schema/write-migration.ts NAME
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../grader/parent/package-root.ts';
import { dialects, type Dialect } from '../../server/base/store/location.ts';
import { prisma, schemaFolder, withSchemaFor } from './prisma-command.ts';

/** The schema as of the last migration. Comparing with it needs no running database. */
const migratedSchema = packagePath('prisma/migrations/last-schema');

function missingSql(dialect: Dialect): Promise<string> {
  // The command wants an address of the right kind, though it connects to nothing.
  const url = dialect === 'postgresql' ? 'postgresql://' : 'file::memory:';
  return withSchemaFor(dialect, schemaFolder, (to) => {
    const diff = (...from: string[]): Promise<string> =>
      prisma(['migrate', 'diff', ...from, '--to-schema', to, '--script'], { url, schema: to });
    if (!existsSync(migratedSchema)) return diff('--from-empty');
    return withSchemaFor(dialect, migratedSchema, (from) => diff('--from-schema', from));
  });
}

const name = process.argv[2] ?? '';
if (!/^[a-z0-9-]+$/.test(name)) {
  console.error('Name the migration, in lower case with hyphens: write-migration.ts add-sections');
  process.exit(2);
}

const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const scripts = await Promise.all(
  dialects.map(async (dialect) => ({ dialect, sql: await missingSql(dialect) })),
);
if (scripts.every(({ sql }) => sql.includes('This is an empty migration'))) {
  console.error('The migrations already match the schema.');
} else {
  for (const { dialect, sql } of scripts) {
    const file = `prisma/migrations/${dialect}/${stamp}-${name}.sql`;
    mkdirSync(packagePath('prisma/migrations', dialect), { recursive: true });
    writeFileSync(packagePath(file), `${sql.trim()}\n`);
    console.error(`Wrote ${file}`);
  }
}
rmSync(migratedSchema, { recursive: true, force: true });
cpSync(schemaFolder, migratedSchema, { recursive: true });
