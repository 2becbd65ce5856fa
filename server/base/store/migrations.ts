import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { InputError } from '../../../grader/shared/input-error.ts';
import type { Dialect } from './location.ts';

/** Prisma's own name for this table, which its drift check knows to leave out. */
export const migrationsTable = '_prisma_migrations';

/** The migrations that a database still lacks. One that has had any which this release doesn't know is refused. */
export function pendingMigrations(dialect: Dialect, applied: string[]): string[] {
  const known = readdirSync(packagePath('prisma/migrations', dialect))
    .filter((file) => file.endsWith('.sql'))
    .map((file) => file.slice(0, -'.sql'.length))
    .sort();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `This database is from a newer release of Treegrade (it has had the migration ${unknown}). ` +
        'It was left untouched. Upgrade Treegrade, or restore a backup made by this release.',
    );
  }
  return known.filter((name) => !applied.includes(name));
}

/** Another program that uses Prisma has a table of that name too. */
export function isTreegrade(applied: string[]): boolean {
  const [first = ''] = pendingMigrations('sqlite', []);
  return applied.includes(first);
}

/** SQL that applies migrations and records them, to be run inside one transaction. */
export function migrationScript(dialect: Dialect, names: string[]): string {
  return [
    `CREATE TABLE IF NOT EXISTS ${migrationsTable} (migration_name TEXT PRIMARY KEY);`,
    ...names.flatMap((name) => [
      readFileSync(packagePath('prisma/migrations', dialect, `${name}.sql`), 'utf8'),
      `INSERT INTO ${migrationsTable} (migration_name) VALUES ('${name}');`,
    ]),
  ].join('\n');
}
