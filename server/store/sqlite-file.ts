import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';

/** Plain SQL on a database file, for what Prisma's client does not do: migrating, copying and checking. */
export interface SqliteFile {
  run(script: string): Promise<void>;
  /** The first column of each row. */
  column(sql: string): Promise<unknown[]>;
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
    });
  } finally {
    await adapter.dispose();
  }
}

/** Writes a consistent copy to a new file, while others go on reading and writing. */
export function copyDatabase(file: string, target: string): Promise<void> {
  return withSqliteFile(file, { readonly: true }, (database) =>
    database.run(`VACUUM INTO '${target.replaceAll("'", "''")}'`),
  );
}
