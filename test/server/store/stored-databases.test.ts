import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { raw } from '@prisma/client/runtime/client';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { listTables } from '../../../server/backups/tables.ts';
import { closing } from '../../../server/base/closing.ts';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { Client } from '../../support/client.ts';
import { treegrade, type Environment } from '../../support/command.ts';
import { useDatabases } from '../../support/databases.ts';
import { dump } from '../../support/dump.ts';
import { describeWithPostgresql } from '../../support/postgresql.ts';
import { startTestServer } from '../../support/server.ts';

const fixtures = packagePath('test/fixtures/databases');

/** Every value by table and column, read without Prisma and so without today's schema. */
function valuesOf(file: string) {
  return withSqliteFile(file, {}, async (database) => {
    const values: Record<string, unknown[]> = {};
    const tables = await database.column(
      `SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB '[A-Z]*'`,
    );
    for (const table of tables) {
      for (const column of await database.column(`SELECT name FROM pragma_table_info('${table}')`)) {
        values[`${table}.${column}`] = await database.column(
          `SELECT quote("${column}") FROM "${table}" ORDER BY rowid`,
        );
      }
    }
    return values;
  });
}

const expectPlainSqlReadsAsModelsDo = (location) =>
  closing(openStore(location), async ({ read }) => {
    // A blob may come as any kind of byte array.
    const comparable = (rows) => rows.map((row) => ({ ...row, bytes: row.bytes && [...row.bytes] }));
    for (const { name, key } of await listTables()) {
      const model = read[name[0].toLowerCase() + name.slice(1)];
      const expected = await model.findMany({ orderBy: key.map((column) => ({ [column]: 'asc' })) });
      const rows = await read.$queryRaw`SELECT * FROM ${raw(`"${name}" ORDER BY "${key.join('", "')}"`)}`;
      expect(comparable(rows)).toEqual(comparable(expected));
    }
  });

describe.each(readdirSync(fixtures))('the database of release %s', (release) => {
  const facts = JSON.parse(readFileSync(join(fixtures, release, 'facts.json'), 'utf8'));
  const sqlite = useDatabases('sqlite');

  function unpackInto(env: Environment) {
    const file = sqliteFileIn(env.TREEGRADE_DATA);
    writeFileSync(file, gunzipSync(readFileSync(join(fixtures, release, 'treegrade.db.gz'))));
    return file;
  }

  const expectItServes = (env: Environment) =>
    closing(startTestServer(env), async (server) => {
      const { student, submissions, slug, course, instructorCookies } = facts;
      const client = new Client(server, student.token);
      expect((await client.post('/sign-in', student)).status).toBe(303);
      expect((await client.waitFor(submissions.failed)).result).toMatchObject({
        verdict: 'wrong-answer',
        counterexample: { input: expect.any(Array) },
        diagnosis: release === '0.1.0' ? null : { text: expect.any(String) },
        repair: null,
      });
      for (const id of [submissions.accepted, submissions.queued])
        expect((await client.waitFor(id)).result.score).toBe(100);
      expect((await client.get(`/submissions/${submissions.failed}`)).status).toBe(200);
      expect((await client.get(`/exercises/${slug}`)).text).toContain('// Sample draft');
      expect(await client.submit(slug, '')).toBeGreaterThan(submissions.queued);

      const instructor = new Client(server);
      for (const [name, value] of instructorCookies) instructor.cookies.set(name, value);
      expect((await instructor.get(`/courses/${course}/gradebook`)).text).toContain('Sample student é');
    });

  test('is migrated with every value in place, and serves', async () => {
    const { env, location } = await sqlite.create();
    const file = unpackInto(env);
    const before = await valuesOf(file);
    expect(before['User.email']).toContain(`'${facts.student.email}'`);
    await (await openStore(location)).close();
    expect(await valuesOf(file)).toMatchObject(before);
    await expectPlainSqlReadsAsModelsDo(location);
    await expectItServes(env);
  });

  describeWithPostgresql('moved to PostgreSQL', () => {
    const postgresql = useDatabases('postgresql');

    test('is refused while in use, then arrives whole, serves, and is not moved over again', async () => {
      const { env, location } = await postgresql.create();
      const source = { dialect: 'sqlite', file: unpackInto(env) } as const;
      const refusal = (cause: string) => ({ status: 2, stderr: expect.stringContaining(cause) });
      await closing(openStore(source), async (store) => {
        await store.read.user.count();
        expect(await treegrade(['move'], env)).toMatchObject(refusal('Stop the server first'));
      });

      expect(await treegrade(['move'], env)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('Moved'),
      });
      expect(await dump(location)).toEqual(await dump(source));
      await expectPlainSqlReadsAsModelsDo(location);
      await expectItServes(env);
      expect(await treegrade(['move'], env)).toMatchObject(refusal('already in use'));
    });
  });
});
