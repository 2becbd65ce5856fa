import { readSettings } from '../../server/base/settings.ts';
import type { Dialect, StoreLocation } from '../../server/base/store/location.ts';
import type { Environment } from './command.ts';
import { describeWithPostgresql, startCluster, type Cluster } from './postgresql.ts';
import { temporaryFolder } from './temporary.ts';

export interface Installation {
  env: Environment;
  location: StoreLocation;
}

export interface Databases {
  dialect: Dialect;
  /** The settings of an installation that has never been started. */
  create(): Promise<Installation>;
}

/** Inside a `describe`: makes installations, and removes them after its tests. */
export function useDatabases(dialect: Dialect) {
  const folders: ReturnType<typeof temporaryFolder>[] = [];
  const databases = {
    dialect,
    cluster: undefined as Cluster | undefined,
    async create(): Promise<Installation> {
      const folder = temporaryFolder();
      folders.push(folder);
      const url = await databases.cluster?.createDatabase();
      const env: Environment = { TREEGRADE_DATA: folder.path, ...(url && { DATABASE_URL: url }) };
      return { env, location: readSettings({}, env).database };
    },
  };
  beforeAll(async () => {
    if (dialect === 'postgresql') databases.cluster = await startCluster();
  });
  afterAll(async () => {
    await databases.cluster?.close();
    for (const folder of folders) folder.remove();
  });
  return databases;
}

export function describeOnBothDatabases(name: string, define: (databases: Databases) => void) {
  // The inner describe ends first, so what the tests opened is closed before their database goes.
  const suite = (dialect: Dialect) => () => {
    const databases = useDatabases(dialect);
    describe(name, () => define(databases));
  };
  describe('on SQLite', suite('sqlite'));
  describeWithPostgresql('on PostgreSQL', suite('postgresql'));
}
