// Two courses of release 0.1.0 that share students and exercises, with every rule in use, and what their gradebooks showed.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import pg from 'pg';
import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import { migrationScript } from '../../../server/base/store/migrations.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { Client } from '../../support/client.ts';
import { spawnTreegrade } from '../../support/command.ts';
import { succeeded } from '../../support/course.ts';
import { describeOnBothDatabases, type Installation } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { querySql } from '../../support/postgresql.ts';
import { signalChild } from '../../support/processes.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const fixture = packagePath('test/fixtures/gradebooks/0.1.0');
const shown = JSON.parse(readFileSync(join(fixture, 'shown.json'), 'utf8'));
const released = '20261221052051-initial';

async function fillPostgresql(url: string, file: string) {
  const source = new DatabaseSync(file, { readOnly: true });
  const client = new pg.Client(url);
  await client.connect();
  // Rows come in no order, so references are not checked meanwhile.
  await client.query(`${migrationScript('postgresql', [released])}; SET session_replication_role = replica`);
  for (const { name, sql } of source
    .prepare(`SELECT name, sql FROM sqlite_master WHERE type = 'table' AND name GLOB '[A-Z]*'`)
    .all()) {
    const rows = JSON.stringify(source.prepare(`SELECT * FROM "${name}"`).all(), (_, value) =>
      ArrayBuffer.isView(value) ? `\\x${Buffer.from(value).toString('hex')}` : value,
    );
    await client.query(`INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $1)`, [
      rows,
    ]);
    if (/"id" INTEGER .*AUTOINCREMENT/.test(sql))
      await client.query(`SELECT setval(pg_get_serial_sequence('"${name}"', 'id'), MAX(id)) FROM "${name}"`);
  }
  source.close();
  await client.end();
}

/** Makes the migration wait for ever after it has tied the submissions. Gives the way to see that, and to undo it. */
async function stallMigration({ env, location }: Installation) {
  if (location.dialect === 'sqlite') {
    const run = (sql: string) => withSqliteFile(location.file, {}, (database) => database.run(sql));
    await run(`CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT COUNT(*) FROM n;
      CREATE TRIGGER stall BEFORE UPDATE ON "Submission" BEGIN SELECT * FROM endless; END`);
    const copies = join(env.TREEGRADE_DATA, 'backups');
    // The copy is made inside the migration's transaction.
    const reached = () =>
      eventually(() => expect(existsSync(copies) && readdirSync(copies)).toHaveLength(1)).then(() =>
        sleep(1000),
      );
    return { reached, undo: () => run('DROP TRIGGER stall; DROP VIEW endless') };
  }
  const holder = new pg.Client(location.url);
  await holder.connect();
  await holder.query(`SELECT pg_advisory_lock(7);
    CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(7); RETURN NULL; END';
    CREATE TRIGGER stall BEFORE UPDATE ON "Submission" EXECUTE FUNCTION stall()`);
  return {
    reached: () =>
      eventually(async () =>
        expect((await holder.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rows).toHaveLength(1),
      ),
    undo: () =>
      holder
        .query('SELECT pg_advisory_unlock(7)')
        .then(() => holder.query('DROP FUNCTION stall CASCADE'))
        .then(() => holder.end()),
  };
}

function migrationsOf({ location }: Installation) {
  const sql = 'SELECT migration_name AS name FROM _prisma_migrations';
  return location.dialect === 'sqlite'
    ? withSqliteFile(location.file, {}, (database) => database.column(sql))
    : querySql(location.url, sql).then((rows) => rows.map(({ name }) => name));
}

describeOnBothDatabases('a database of 0.1.0', (databases) => {
  let server: TestServer;
  let instructor: Client;
  let afterTheKill: unknown[];

  beforeAll(async () => {
    const installation = await databases.create();
    const { env, location } = installation;
    const file = sqliteFileIn(env.TREEGRADE_DATA);
    writeFileSync(file, gunzipSync(readFileSync(join(fixture, 'treegrade.db.gz'))));
    // Its members joined after all their work. A removed one, who is in no gradebook, was there before it.
    await withSqliteFile(file, {}, (database) =>
      database.run(
        `UPDATE "Member" SET "createdAt" = '2020-01-01T00:00:00.000+00:00' WHERE "removedAt" IS NOT NULL`,
      ),
    );
    if (location.dialect === 'postgresql') await fillPostgresql(location.url, file);

    const stall = await stallMigration(installation);
    const { child, exited } = spawnTreegrade(['user', 'add', 'never@example.edu'], env);
    await stall.reached().finally(() => signalChild(child, 'SIGKILL'));
    await exited;
    await stall.undo();
    afterTheKill = await migrationsOf(installation);

    server = await startTestServer(env);
    instructor = new Client(server, shown.tokens.instructor);
  });
  afterAll(() => server.close());

  const expectGradebooksAsShown = async () => {
    for (const [code, rows] of Object.entries(shown.gradebooks)) {
      expect((await succeeded(instructor.api('GET', `/courses/${code}/gradebook`))).rows).toMatchObject(rows);
    }
  };

  test('is left as it was by a kill in the middle of its migration', () => {
    expect(afterTheKill).toEqual([released]);
  });

  test('then migrates, and every gradebook shows what it showed', expectGradebooksAsShown);

  test('keeps work tied that an unreleased assignment took under looser rules', async () => {
    const { read } = server.store;
    let since = 0;
    for (const { userId, courseId } of await read.member.findMany({ where: { removedAt: { not: null } } })) {
      for (const { exerciseId, countsFrom } of await read.assignmentItem.findMany({
        where: { assignment: { courseId, releasedAt: null } },
      })) {
        const where = { userId, exerciseId, createdAt: { gte: countsFrom } };
        since += await read.submission.count({ where });
        expect(await read.submission.count({ where: { ...where, isPractice: true } })).toBe(0);
      }
    }
    expect(since).toBeGreaterThan(20);
  });

  test('takes no work beyond a limit into an exam when the limit is raised', async () => {
    const limited = await server.store.read.assignment.findMany({
      where: { maxAttempts: { not: null }, course: { code: 'SPRING' } },
    });
    for (const { id } of limited) {
      const path = `/courses/SPRING/assignments/${id}`;
      const rules = await succeeded(instructor.api('GET', path));
      await succeeded(instructor.api('PUT', path, { ...rules, maxAttempts: 99 }));
    }
    expect(limited.length).toBeGreaterThan(3);
    await expectGradebooksAsShown();
  });

  test('grades a program that sends a source alone, by the tests that its assignments opened with', async () => {
    const { slug, version } = shown.bundled;
    const current = readBundledVersion(slug);
    expect(current.hash).not.toBe(version);
    const { result, assignments } = await new Client(server, shown.tokens.student).grade(
      slug,
      current.files['solution.ts'],
    );
    expect([result, assignments]).toMatchObject([
      { score: 100, version },
      [{ course: 'SPRING' }, { course: 'AUTUMN' }],
    ]);
    expect(
      (
        await (
          await server.addUser({ email: 'newcomer@example.edu' })
        ).grade(slug, current.files['solution.ts'])
      ).result.version,
    ).toBe(current.hash);
  });
});
