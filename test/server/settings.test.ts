import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { packagePath } from '../../grader/parent/package-root.ts';
import { environmentSchema, readSettings } from '../../server/base/settings.ts';

test('with nothing set it is SQLite in ./data, on loopback', () => {
  expect(readSettings({}, { DATABASE_URL: '' })).toMatchObject({
    database: { dialect: 'sqlite', file: resolve('data/treegrade.db') },
    host: '127.0.0.1',
    port: 3000,
    proxies: 0,
    perMinute: { submissions: 30 },
  });
});

test('a flag goes before its variable, and is named when it is wrong', () => {
  expect(readSettings({ port: '81' }, { TREEGRADE_PORT: '80' }).port).toBe(81);
  expect(() => readSettings({ port: 'eighty' }, {})).toThrow(
    '--port must be a whole number from 0 to 65535.',
  );
});

test.each(['postgresql://u:p@db.example.edu:5432/t', 'postgres://u@/t?host=/run/postgresql'])(
  '%s is PostgreSQL',
  (url) => {
    expect(readSettings({}, { DATABASE_URL: url }).database).toEqual({ dialect: 'postgresql', url });
  },
);

test.each([
  ['TREEGRADE_PORT', '70000'],
  ['TREEGRADE_JOBS', '1.5'],
  ['TREEGRADE_SUBMISSIONS_PER_MINUTE', '-3'],
  ['TREEGRADE_URL', 'grade.example.org'],
  ['TREEGRADE_URL', 'https://example.edu/grade'],
  ['TREEGRADE_LOG_LEVEL', 'loud'],
  ['TREEGRADE_METRICS_TOKEN', 'guessable'],
  ['TREEGRADE_SMTP_URL', 'smtp://mail.example.edu'],
  ['DATABASE_URL', 'mysql://user:secret@db.example.edu/grades'],
  ['DATABASE_URL', 'postgresql://user:se/cret@db.example.edu/grades'],
])('%s=%s is refused by name, without repeating the value', (name, value) => {
  const read = () => readSettings({}, { [name]: value });
  expect(read).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(name) }),
  );
  expect(read).not.toThrow(value);
});

test('the manual lists exactly the settings that there are', () => {
  const page = readFileSync(packagePath('docs/settings.md'), 'utf8');
  const listed = [...page.matchAll(/^\| `([A-Z_]+)`/gm)].map(([, name]) => name);
  expect(listed).toEqual(Object.keys(environmentSchema.shape));
});
