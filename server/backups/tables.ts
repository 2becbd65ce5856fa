import { migrationScript, migrationsTable, pendingMigrations } from '../base/store/migrations.ts';
import { withSqliteFile } from '../base/store/sqlite-file.ts';

export interface Table {
  /** Its model's name too. */
  name: string;
  key: string[];
  columns: string[];
  hasSerialId: boolean;
}

/** Each database keeps its queue in its own way. Counters begin again. */
export const uncopiedTables = ['Job', 'RateLimit'];

/** A row of these holds a whole exercise. */
const bulkyTables = ['VersionContent', 'ExerciseDraft'];

export const rowsPerBatch = (table: string): number => (bulkyTables.includes(table) ? 5 : 500);

/** Every table of a release, each after those that it refers to. Read from the migrations, so none is forgotten. */
export function listTables(migrations = pendingMigrations('sqlite', [])): Promise<Table[]> {
  return withSqliteFile(':memory:', {}, async (database) => {
    await database.run(migrationScript('sqlite', migrations));
    const names = async (sql: string): Promise<string[]> => (await database.column(sql)).map(String);
    const tablesWhere = (condition: string): Promise<string[]> =>
      names(`SELECT name FROM sqlite_master WHERE type = 'table' AND ${condition} ORDER BY name`);
    const serial = await tablesWhere(`sql LIKE '%AUTOINCREMENT%'`);
    const tables: Table[] = [];
    const seen = new Set([migrationsTable]);

    async function visit(name: string): Promise<void> {
      if (seen.has(name)) return;
      seen.add(name);
      for (const parent of await names(`SELECT "table" FROM pragma_foreign_key_list('${name}')`))
        await visit(parent);
      const key = await names(`SELECT name FROM pragma_table_info('${name}') WHERE pk > 0 ORDER BY pk`);
      const columns = await names(`SELECT name FROM pragma_table_info('${name}')`);
      tables.push({ name, key, columns, hasSerialId: serial.includes(name) && key[0] === 'id' });
    }

    for (const name of await tablesWhere(`name NOT LIKE 'sqlite%'`)) await visit(name);
    return tables;
  });
}
