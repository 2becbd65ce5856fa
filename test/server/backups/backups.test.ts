import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { Client } from '../../support/client.ts';
import { treegrade } from '../../support/command.ts';
import { describeOnBothDatabases, useDatabases } from '../../support/databases.ts';
import { slug, solution, variant } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

describeOnBothDatabases('a backup made while students submit', (databases) => {
  let server: TestServer;
  let student: SignedInClient;
  let file: string;
  let acknowledgedBefore: number;

  beforeAll(async () => {
    const { env } = await databases.create();
    server = await startTestServer(env);
    student = await server.addUser();
    file = join(env.TREEGRADE_DATA, "tonight's backup.db");
    acknowledgedBefore = await student.submit(slug, solution);
    let done = false;
    const backup = server.command('backup', file).finally(() => (done = true));
    for (let turn = 0; !done; turn++) await student.grade(slug, variant(solution, turn));
    expect(await backup).toMatchObject({ status: 0 });
  });
  afterAll(() => server.close());

  test('is one file that only its owner can read', () => {
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readdirSync(server.env.TREEGRADE_DATA).filter((name) => name.startsWith('tonight'))).toHaveLength(
      1,
    );
  });

  test('restores into a new installation, where tokens work and ids go on', async () => {
    const { env } = await databases.create();
    expect(await treegrade(['restore', file], env)).toMatchObject({ status: 0 });
    const restored = await startTestServer(env);
    try {
      const client = new Client(restored, student.token);
      expect((await client.waitFor(acknowledgedBefore, 'feedback')).result.score).toBe(100);
      expect((await client.grade(slug, solution)).id).toBeGreaterThan(acknowledgedBefore);
    } finally {
      await restored.close();
    }
  });

  test('restores under a running server, and what it replaced can be restored in turn', async () => {
    const { id } = await student.grade(slug, solution);
    const { status, stderr } = await server.command('restore', file);
    expect(status).toBe(0);
    expect((await student.api('GET', `/submissions/${id}`)).status).toBe(404);
    expect((await student.grade(slug, solution)).id).toBeGreaterThan(id);
    await server.command('restore', /kept as (.+)\.$/m.exec(stderr)![1]);
    expect((await student.waitFor(id)).result.score).toBe(100);
  });
});

describe('with the wrong file', () => {
  const databases = useDatabases('sqlite');

  async function installation() {
    const { env } = await databases.create();
    const path = (name: string) => join(env.TREEGRADE_DATA, name);
    const run = (...args: string[]) => treegrade(args, env);
    await run('user', 'add', 'kept@example.edu');
    await run('backup', path('good.db'));
    return { path, run, database: sqliteFileIn(env.TREEGRADE_DATA) };
  }

  test('restore refuses it and changes nothing', async () => {
    const { path, run, database } = await installation();
    writeFileSync(path('notes.txt'), 'not a database, though long enough to be taken for one');
    writeFileSync(path('empty.db'), '');
    for (const name of ['cut.db', 'newer.db']) copyFileSync(path('good.db'), path(name));
    truncateSync(path('cut.db'), statSync(path('good.db')).size / 2);
    await withSqliteFile(path('newer.db'), {}, (copy) =>
      copy.run(`INSERT INTO _prisma_migrations VALUES ('9999')`),
    );
    const before = readFileSync(database);
    const causes = {
      'missing.db': 'no file',
      'notes.txt': 'not a Treegrade backup',
      'empty.db': 'not a Treegrade backup',
      '.': 'not a Treegrade backup',
      'cut.db': 'damaged',
      'newer.db': 'newer release',
    };
    for (const [name, cause] of Object.entries(causes)) {
      expect(await run('restore', path(name))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
    }
    expect(readFileSync(database).equals(before)).toBe(true);
  });

  test('backup replaces an earlier backup and nothing else', async () => {
    const { path, run, database } = await installation();
    writeFileSync(path('notes.txt'), 'notes');
    const statuses = [];
    for (const file of [path('good.db'), path('notes.txt'), database])
      statuses.push((await run('backup', file)).status);
    expect([statuses, readFileSync(path('notes.txt'), 'utf8')]).toEqual([[0, 2, 2], 'notes']);
  });

  test('backup of a mistyped data folder fails, and creates nothing', async () => {
    const { path, run } = await installation();
    expect((await run('backup', path('new.db'), '--data', path('typo'))).status).toBe(2);
    expect([existsSync(path('typo')), existsSync(path('new.db'))]).toEqual([false, false]);
  });

  test('a damaged database says so, and restore replaces it', async () => {
    const { path, run, database } = await installation();
    writeFileSync(database, 'overwritten by accident'.repeat(100));
    expect((await run('token', 'create', 'kept@example.edu')).stderr).toContain('damaged');
    expect((await run('restore', path('good.db'))).status).toBe(0);
    expect((await run('token', 'create', 'kept@example.edu')).status).toBe(0);
  });
});
