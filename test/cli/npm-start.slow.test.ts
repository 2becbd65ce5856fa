import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../grader/parent/package-root.ts';

test('stopping npm stops the server that it started, in good order', async () => {
  const data = mkdtempSync(join(tmpdir(), 'treegrade-npm-'));
  // Without its `pre` script, which could rebuild what other tests are using.
  const npm = spawn('npm', ['start', '--silent', '--ignore-scripts', '--', '--port', '0', '--data', data], {
    cwd: packagePath(),
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  npm.stderr.on('data', (text) => (log += text));
  expect(String(await once(npm.stdout, 'data'))).toContain('running at http://127.0.0.1:');

  npm.kill('SIGTERM');
  // The pipes close only when the server has ended too.
  await once(npm, 'close');
  expect(log).toContain('"msg":"stopped"');
  rmSync(data, { recursive: true });
});
