import { readRows } from '../../server/backups/rows.ts';
import { listTables } from '../../server/backups/tables.ts';
import { closing } from '../../server/base/closing.ts';
import type { StoreLocation } from '../../server/base/store/location.ts';
import { openStore } from '../../server/base/store/open-store.ts';

/** Every row by table, as JSON and sorted, so that two databases of either kind can be compared. */
export function dump(location: StoreLocation) {
  return closing(openStore(location), async (store) => {
    const tables: Record<string, string[]> = {};
    for (const table of await listTables()) {
      if (['Job', 'RateLimit'].includes(table.name)) continue;
      const rows = (await Array.fromAsync(readRows(store.read, table))).flat();
      tables[table.name] = rows.map((row) => JSON.stringify(row)).sort();
    }
    return tables;
  });
}
