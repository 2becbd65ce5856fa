import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { listTables, uncopiedTables } from '../../../server/backups/tables.ts';
import { closing } from '../../../server/base/closing.ts';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import type { StoreLocation } from '../../../server/base/store/location.ts';
import { migrationScript, pendingMigrations } from '../../../server/base/store/migrations.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { Client } from '../../support/client.ts';
import { treegrade } from '../../support/command.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { querySql } from '../../support/postgresql.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer } from '../../support/server.ts';

const released = pendingMigrations('sqlite', []).slice(0, 1);
const fixture = packagePath('test/fixtures/databases/0.1.0');

/** Each table's rows as JSON, read without Prisma. */
async function rowsOf(file: string) {
  const tables = (await listTables(released)).filter(({ name }) => !uncopiedTables.includes(name));
  return withSqliteFile(file, { readonly: true }, async (database) => {
    const rows: Record<string, unknown[]> = {};
    for (const { name, columns, key } of tables) {
      const pairs = columns.map((one) => `'${one}', ${one === 'bytes' ? `'\\x' || hex(bytes)` : `"${one}"`}`);
      const order = key.map((one) => `"${one}"`).join();
      rows[name] = await database.column(
        `SELECT json_object(${pairs.join()}) FROM "${name}" ORDER BY ${order}`,
      );
    }
    return rows;
  });
}

async function query(location: StoreLocation, sql: string) {
  if (location.dialect === 'sqlite')
    return withSqliteFile(location.file, {}, (database) => database.column(sql));
  return (await querySql(location.url, sql)).map((row) => Object.values(row)[0]);
}

const tablesOf = (location: StoreLocation) =>
  query(
    location,
    location.dialect === 'sqlite'
      ? 'SELECT name FROM sqlite_master ORDER BY name'
      : `SELECT tablename FROM pg_tables WHERE schemaname IN ('public', 'pgboss') ORDER BY 1`,
  );

describeOnBothDatabases("a backup's source", (databases) => {
  test('is refused when it holds no Treegrade, is left as it was, and so is the earlier backup', async () => {
    const good = await databases.create();
    const file = join(good.env.TREEGRADE_DATA!, 'nightly.db');
    await treegrade(['user', 'add', 'kept@example.edu'], good.env);
    expect(await treegrade(['backup', file], good.env)).toMatchObject({ status: 0 });
    const [bytes, files] = [readFileSync(file), readdirSync(good.env.TREEGRADE_DATA!)];

    const foreign = `CREATE TABLE _prisma_migrations (migration_name TEXT); INSERT INTO _prisma_migrations VALUES ('shop')`;
    for (const script of ['SELECT 1', foreign, migrationScript(databases.dialect, released)]) {
      const { env, location } = await databases.create();
      if (location.dialect === 'sqlite') await withSqliteFile(location.file, {}, (one) => one.run(script));
      else await querySql(location.url, script);
      const tables = await tablesOf(location);
      expect(await treegrade(['backup', file], env)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('holds no Treegrade'),
      });
      expect(await tablesOf(location)).toEqual(tables);
    }
    expect(readFileSync(file).equals(bytes)).toBe(true);
    expect(readdirSync(good.env.TREEGRADE_DATA!)).toEqual(files);
  });

  test('replaces no backup of accounts when it has none, as after a start on a lost or wrong database', async () => {
    const good = await databases.create();
    const file = join(good.env.TREEGRADE_DATA!, 'nightly.db');
    await treegrade(['user', 'add', 'kept@example.edu'], good.env);
    await treegrade(['backup', file], good.env);
    const bytes = readFileSync(file);
    await closing(startTestServer((await databases.create()).env, ['--no-worker']), async (fresh) => {
      expect(await fresh.command('backup', file)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('has no accounts'),
      });
      expect(readFileSync(file).equals(bytes)).toBe(true);
      for (let turn = 0; turn < 2; turn++)
        expect(await fresh.command('backup', `${file}.other`)).toMatchObject({ status: 0 });
    });
  });

  test('stays at 0.1.0, and its backup has every value and restores', async () => {
    const { env, location } = await databases.create();
    const original = sqliteFileIn(env.TREEGRADE_DATA!);
    writeFileSync(original, gunzipSync(readFileSync(join(fixture, 'treegrade.db.gz'))));
    const rows = await rowsOf(original);
    if (location.dialect === 'postgresql') {
      const inserts = Object.entries(rows).map(
        ([name, json]) =>
          `INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $rows$[${json.join()}]$rows$);`,
      );
      await querySql(location.url, [migrationScript('postgresql', released), ...inserts].join('\n'));
    }
    const tables = await tablesOf(location);

    const file = join(env.TREEGRADE_DATA!, 'before-upgrade.db');
    expect(await treegrade(['backup', file], { ...env, TZ: 'Asia/Kolkata' })).toMatchObject({ status: 0 });
    expect(await tablesOf(location)).toEqual(tables);
    for (const database of [location, { dialect: 'sqlite', file } as const])
      expect(await query(database, 'SELECT migration_name FROM _prisma_migrations')).toEqual(released);
    expect(await rowsOf(file)).toEqual(rows);

    const target = await databases.create();
    expect(await treegrade(['restore', file], target.env)).toMatchObject({ status: 0 });
    const { student, submissions } = JSON.parse(readFileSync(join(fixture, 'facts.json'), 'utf8'));
    await closing(startTestServer(target.env), async (server) => {
      expect((await new Client(server, student.token).waitFor(submissions.queued)).result.score).toBe(100);
    });
  });

  test('gives its waiting work to the backup, which a restore to SQLite grades', async () => {
    const { env } = await databases.create();
    const onSqlite = { TREEGRADE_DATA: (await databases.create()).env.TREEGRADE_DATA! };
    const file = join(env.TREEGRADE_DATA!, 'waiting.db');
    const { token, id } = await closing(startTestServer(env, ['--no-worker']), async (server) => {
      const student = await server.addUser();
      const id = await student.submit(slug, solution);
      await server.command('backup', file);
      return { token: student.token, id };
    });
    await treegrade(['restore', file], onSqlite);
    await closing(startTestServer(onSqlite), async (server) => {
      expect((await new Client(server, token).waitFor(id)).result.score).toBe(100);
    });
  });
});
