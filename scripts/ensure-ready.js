// Installs and builds what is missing or stale. It runs before anything is installed, so it is plain JavaScript.
// It is a `pre` script because a shell remembers where `node` was, and would miss the one just installed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { npm } from './run.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const stamp = 'node_modules/.treegrade-lockfile';
const npmsRecord = 'node_modules/.package-lock.json';
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
const installedByHand =
  existsSync(npmsRecord) && statSync(npmsRecord).mtimeMs >= statSync('package-lock.json').mtimeMs;
const installedHere = existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile;

if (!installedHere && !installedByHand) {
  console.error('Installing packages…');
  // The addons ship their binaries, but npm would still call node-gyp for one, which needs Python and make.
  npm('ci', '--include=dev', '--include=optional', '--ignore-scripts');
}
if (!installedHere) writeFileSync(stamp, lockfile);
await import('./prepare.js');
