import { Client } from '../../support/client.ts';
import { startProcess } from '../../support/command.ts';
import { succeeded } from '../../support/course.ts';
import { useDatabases } from '../../support/databases.ts';
import { addDraft } from '../../support/draft.ts';
import { describeWithPostgresql } from '../../support/postgresql.ts';
import { startTestServer } from '../../support/server.ts';

describeWithPostgresql('two web processes on PostgreSQL', () => {
  const databases = useDatabases('postgresql');

  test('share a draft: one of two saves wins, and either previews and publishes it', async () => {
    const { env } = await databases.create();
    const [first, second] = await Promise.all([
      startTestServer(env),
      startProcess(['serve', '--no-worker'], env),
    ]);
    try {
      const author = await first.addUser({ role: 'instructor' });
      const clients = [author, new Client(second, author.token)];
      const { path, files } = await addDraft(author);
      const previews = () =>
        Promise.all(clients.map((client) => succeeded(client.api('GET', `${path}/preview`))));
      await previews();
      const saves = await Promise.all(
        clients.map((client, index) => {
          const statement = `By ${index}. ${files['statement.md']}`;
          return client.api('POST', `${path}/revisions`, {
            revision: 1,
            files: { ...files, 'statement.md': statement },
          });
        }),
      );
      const statuses = saves.map(({ status }) => status);
      expect(statuses.toSorted()).toEqual([200, 409]);
      for (const { html } of await previews()) expect(html).toContain(`By ${statuses.indexOf(200)}.`);

      const reports = await Promise.all(
        clients.map((client) => succeeded(client.api('POST', `${path}/publications`, {}))),
      );
      expect(reports.map(({ published }) => [published.changed, published.number]).sort()).toEqual([
        [false, 1],
        [true, 1],
      ]);
    } finally {
      await Promise.all([first.close(), second.stop()]);
    }
  });
});
