import { execFileSync, spawnSync } from 'node:child_process';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { describeWith } from '../../support/required-tool.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const path = `/exercises/${slug}/submissions`;
const work = `${solution}// an hour of work`;

/** While the outage lasts both doors say 503 and store nothing. Afterwards all is well, with no restart. */
async function expectOutage(
  server: TestServer,
  cause: RegExp,
  during: (check: () => Promise<void>) => Promise<void>,
) {
  const student = await server.addUser();
  await during(async () => {
    const [api, page] = await Promise.all([
      student.api('POST', path, { source: work }),
      student.post(path, { source: work }),
    ]);
    expect(api).toMatchObject({ status: 503, json: { error: expect.stringMatching(cause) } });
    expect(api.headers.get('retry-after')).toBe('5');
    expect(page.status).toBe(503);
    expect(page.text).toMatch(cause);
    expect(page.text).toContain('// an hour of work</textarea>');
  });
  expect(await server.store.read.submission.count({ where: { userId: student.user.id } })).toBe(0);
  expect((await student.grade(slug, work)).result.score).toBe(100);
  expect(server.process.output.stderr).not.toContain('an hour of work');
}

describeOnBothDatabases('an outage', (databases) => {
  let server: TestServer;

  beforeAll(async () => {
    server = await startTestServer((await databases.create()).env);
  });
  afterAll(() => server.close());

  test('another program holds the database locked', () =>
    expectOutage(server, /locked/, (check) =>
      server.store.write(async (tx) => {
        if (databases.dialect === 'postgresql') await tx.$executeRaw`LOCK "Submission" IN EXCLUSIVE MODE`;
        await check();
      }),
    ));

  if (databases.dialect === 'sqlite') {
    describeWith('prlimit', !spawnSync('prlimit', ['--version']).error)('a full disk', () => {
      const limitFileSize = (bytes: string) =>
        execFileSync('prlimit', ['--pid', String(server.process.pid), `--fsize=${bytes}:`]);

      test('the server can write nothing more', () =>
        expectOutage(server, /disk is full/, async (check) => {
          limitFileSize('0');
          await check().finally(() => limitFileSize('unlimited'));
        }));
    });
  }
});
