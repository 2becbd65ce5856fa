import type { StoreLocation } from './location.ts';
import type { Store } from './store.ts';

/** Creates or migrates the database as needed. */
export async function openStore(location: StoreLocation): Promise<Store> {
  if (location.dialect === 'sqlite')
    return (await import('./sqlite-store.ts')).openSqliteStore(location.file);
  return (await import('./postgresql-store.ts')).openPostgresqlStore(location.url);
}
