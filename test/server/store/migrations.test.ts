import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { prisma, schemaFolder, withSchemaFor } from '../../../scripts/schema/prisma-command.ts';
import { closing } from '../../../server/base/closing.ts';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import type { StoreLocation } from '../../../server/base/store/location.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { treegrade } from '../../support/command.ts';
import { describeOnBothDatabases, useDatabases } from '../../support/databases.ts';

const execute = (location: StoreLocation, sql: string) =>
  closing(openStore(location), (store) => store.write((tx) => tx.$executeRawUnsafe(sql)));

const tablesOf = (file: string) =>
  withSqliteFile(file, {}, (database) =>
    database.column(`SELECT name FROM sqlite_master WHERE type = 'table'`),
  );

/** What Prisma would have to change to make this database match the schema. */
function drift(location: StoreLocation) {
  const url = location.dialect === 'sqlite' ? `file:${location.file}` : location.url;
  return withSchemaFor(location.dialect, schemaFolder, (schema) =>
    prisma(['migrate', 'diff', '--from-config-datasource', '--to-schema', schema], { url, schema }),
  );
}

describeOnBothDatabases('migrations', (databases) => {
  test('they make exactly what the schema says, and a difference would be seen', async () => {
    const { location } = await databases.create();
    await execute(location, 'DELETE FROM "Job"');
    expect(await drift(location)).toContain('No difference detected');
    await execute(location, 'ALTER TABLE "User" ADD COLUMN "stray" TEXT');
    expect(await drift(location)).toContain('`User`');
  });

  test('processes that start together on an empty database all succeed', async () => {
    const { env } = await databases.create();
    const runs = await Promise.all(
      ['a', 'b', 'c'].map((name) => treegrade(['user', 'add', `${name}@example.edu`], env)),
    );
    expect(runs).toMatchObject([{ status: 0 }, { status: 0 }, { status: 0 }]);
  });

  test('a database from a newer release is refused', async () => {
    const { env, location } = await databases.create();
    await execute(location, `INSERT INTO _prisma_migrations VALUES ('99990101000000-future')`);
    const bytes = () => location.dialect === 'sqlite' && readFileSync(location.file).toString('base64');
    const before = bytes();
    const run = await treegrade(['serve', '--port', '0'], env);
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('newer release') });
    expect(bytes()).toBe(before);
  });
});

describe('migrating a SQLite file that holds something', () => {
  const databases = useDatabases('sqlite');

  async function fileWith(sql: string) {
    const file = sqliteFileIn((await databases.create()).env.TREEGRADE_DATA);
    await withSqliteFile(file, {}, (database) => database.run(sql));
    return file;
  }

  test('first keeps a copy of it as it was, and makes none when there is nothing to do', async () => {
    const file = await fileWith('CREATE TABLE earlier (id INTEGER)');
    await execute({ dialect: 'sqlite', file }, 'DELETE FROM "Job"');
    await execute({ dialect: 'sqlite', file }, 'DELETE FROM "Job"');
    const backups = join(dirname(file), 'backups');
    const copies = readdirSync(backups);
    expect(copies).toEqual([expect.stringMatching(/before-migration\.db$/)]);
    expect(await tablesOf(join(backups, copies[0]))).toEqual(['earlier']);
  });

  test('changes nothing when it fails part of the way', async () => {
    const file = await fileWith('CREATE TABLE "Submission" (id INTEGER)');
    await expect(openStore({ dialect: 'sqlite', file })).rejects.toThrow('already exists');
    expect(await tablesOf(file)).toEqual(['Submission']);
  });
});
