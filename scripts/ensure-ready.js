// Installs and builds what is missing or stale. It runs before anything is installed, so it is plain JavaScript.
// It is a `pre` script because a shell remembers where `node` was, and would miss the one just installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pinnedNode } from '../bin/pinned-node.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

const stamp = 'node_modules/.treegrade-lockfile';
const npmsRecord = 'node_modules/.package-lock.json';
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
const installedByHand =
  existsSync(npmsRecord) &&
  existsSync('node_modules/.bin/node') &&
  statSync(npmsRecord).mtimeMs >= statSync('package-lock.json').mtimeMs;
const installedHere = existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile;

if (!installedHere && !installedByHand) {
  console.error('Installing packages…');
  const npm = (...args) => run('npm', [...args, '--loglevel=error'], { shell: process.platform === 'win32' });
  // The addons ship their binaries, but npm would still call node-gyp for one, which needs Python and make.
  npm('ci', '--include=dev', '--ignore-scripts');
  npm('rebuild', 'node', '--ignore-scripts=false');
}
if (!installedHere) writeFileSync(stamp, lockfile);
run(pinnedNode(), ['scripts/build.ts', ...process.argv.slice(2)]);
