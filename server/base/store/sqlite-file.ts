import { appendFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { InputError } from '../../../grader/shared/input-error.ts';
import { failureCodes } from './failures.ts';

/** Plain SQL on a database file, for what Prisma's client does not do: migrating, copying and checking. */
export interface SqliteFile {
  run(script: string): Promise<void>;
  /** The first column of each row. */
  column(sql: string): Promise<unknown[]>;
  /** Times and truth values are stored as Prisma stores them. */
  insert(table: string, columns: string[], rows: unknown[][]): Promise<void>;
}

export async function withSqliteFile<T>(
  file: string,
  options: { readonly?: boolean; timeout?: number },
  use: (database: SqliteFile) => Promise<T>,
): Promise<T> {
  const adapter = await new PrismaBetterSqlite3({
    url: `file:${file}`,
    timeout: 30_000,
    ...options,
  }).connect();
  try {
    return await use({
      run: (script) => adapter.executeScript(script),
      column: async (sql) =>
        (await adapter.queryRaw({ sql, args: [], argTypes: [] })).rows.map((row) => row[0]),
      async insert(table, columns, rows) {
        const names = columns.map((column) => `"${column}"`).join();
        const blanks = `(${columns.map(() => '?').join()})`;
        const args = rows.flat();
        await adapter.executeRaw({
          sql: `INSERT INTO "${table}" (${names}) VALUES ${rows.map(() => blanks).join()}`,
          args,
          argTypes: args.map(() => ({ scalarType: 'unknown', arity: 'scalar' })),
        });
      },
    });
  } finally {
    await adapter.dispose();
  }
}

/** Creates an empty file that only its owner can read, with its folder, unless it is there. */
export function createPrivateFile(file: string): void {
  // Closing any handle on an open database would drop this process's locks on it.
  if (existsSync(file)) return;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    appendFileSync(file, '', { mode: 0o600 });
  } catch (error) {
    throw new InputError(`Could not create ${file}: ${(error as Error).message}.`);
  }
}

/** Writes a consistent copy to a new file, while others go on reading and writing. */
export function copyDatabase(file: string, target: string): Promise<void> {
  createPrivateFile(target);
  return withSqliteFile(file, { readonly: true }, (database) =>
    database.run(`PRAGMA synchronous = FULL; VACUUM INTO '${target.replaceAll("'", "''")}'`),
  );
}

/** Whether anybody has it open: in WAL mode each connection holds a shared lock for as long as it lives. */
export function isInUse(file: string): Promise<boolean> {
  return withSqliteFile(file, { timeout: 0 }, (database) =>
    database.run('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT'),
  ).then(
    () => false,
    (error: unknown) => failureCodes(error).some((code) => code.startsWith('SQLITE_BUSY')),
  );
}
