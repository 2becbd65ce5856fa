// Installs the package in the ways that a user would, and runs the main commands. It takes minutes and needs the
// registry, so it is not part of `npm test`. A clone and the git URL see only what is committed.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  cpSync,
  createReadStream,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import pMap from 'p-map';
import { fetchNpms, Machine } from './machine.js';

/**
 * A way, an npm, and `node24` to start from that in place of the machine's own Node, as npm 12 must.
 * The slow ways come first, and are tried with the oldest and the newest npm.
 */
const usualTrials = [
  'git-url,npm10',
  'git-url,npm12,node24',
  'clone,npm10',
  'clone,npm12,node24',
  'tarball,npm10',
  'tarball-url,npm12,node24',
  'no-scripts,npm11',
  'no-scripts,npm11,node24',
];

const checkout = fileURLToPath(new URL('../..', import.meta.url));

function listing(folder) {
  return readdirSync(folder, { recursive: true }).map(
    (path) => `${path} ${statSync(join(folder, path)).mtimeMs}`,
  );
}

async function tryPackage(machine, folder, ...source) {
  const output = (...command) => machine.output(folder, ...command);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await output('npm', 'install', '--prefix', folder, ...source);
  const installed = join(folder, 'node_modules/treegrade');
  const treegrade = join(folder, 'node_modules/.bin/treegrade');
  const before = listing(installed);
  assert.match(readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8'), /^lodash 4/m);

  const answer = join(installed, 'exercises/closest-value/solution.ts');
  const [result] = JSON.parse(await output(treegrade, 'grade', 'closest-value', answer, '--format', 'json'));
  assert.equal(result.score, 100);
  await output(treegrade, 'new', 'my-exercise');
  assert.match(await output(treegrade, 'check', 'my-exercise'), /^ok +my-exercise/);
  await output('node', join(checkout, 'node_modules/typescript/bin/tsc'), '-p', 'my-exercise');
  assert.deepEqual(await machine.serve(folder, treegrade, 'serve'), [0, null]);

  assert.deepEqual(listing(installed), before, 'Something was written inside the package.');
}

async function tryClone(machine, folder) {
  await machine.run(folder, 'git', 'clone', checkout, '.');
  // Saves the build steps that are up to date. The git URL builds them all.
  cpSync(join(checkout, 'dist'), join(folder, 'dist'), { recursive: true });
  await machine.serve(folder, 'npm', 'start', '--');
  const { stderr } = await machine.run(folder, 'npm', 'test', '--', 'test/grader/failed-start.test.ts');
  assert.match(stderr, /Tests: +(\d+) passed, \1 total/);
  assert.match(await machine.output(folder, 'npm', 'exec', '--call', 'node --version'), /^v24\./);
}

const trials = (process.argv.length > 2 ? process.argv.slice(2) : usualTrials).map((trial) =>
  trial.split(','),
);
const scratch = mkdtempSync(join(tmpdir(), 'treegrade-install-'));
let tarball;
const host = createServer((_, response) => createReadStream(tarball).pipe(response)).listen(0, '127.0.0.1');
await once(host, 'listening');

const recipeFlags = ['--allow-git=root', '--allow-remote=root'];
const gitUrl = `git+${pathToFileURL(checkout).href.replace(/\/$/, '')}`;
const tarballUrl = `http://127.0.0.1:${host.address().port}/treegrade.tgz`;
const ways = {
  clone: tryClone,
  tarball: (machine, folder) => tryPackage(machine, folder, tarball),
  'no-scripts': (machine, folder) => tryPackage(machine, folder, '--ignore-scripts', tarball),
  'tarball-url': (machine, folder) => tryPackage(machine, folder, ...recipeFlags, tarballUrl),
  'git-url': (machine, folder) => tryPackage(machine, folder, ...recipeFlags, gitUrl),
};

try {
  for (const [way, npm, node = 'node24'] of trials) {
    const isKnown = way in ways && /^npm\d+$/.test(npm) && node === 'node24';
    assert.ok(
      isKnown,
      `Name a trial as WAY,npm11 or WAY,npm11,node24. Ways: ${Object.keys(ways).join(', ')}.`,
    );
  }
  const [packed, machineWith] = await Promise.all([
    new Machine().output(checkout, 'npm', 'pack', '--pack-destination', scratch),
    fetchNpms(join(scratch, 'npms'), [...new Set(trials.map(([, npm]) => npm))]),
  ]);
  tarball = join(scratch, packed.split('\n').at(-1));

  async function attempt([way, npm, node], index) {
    const machine = machineWith(npm, node === 'node24');
    const folder = join(scratch, `${index}-${way}`);
    mkdirSync(folder);
    const versionOf = (command) => machine.output(folder, command, '--version');
    const name = `${way}, with npm ${await versionOf('npm')}, starting from Node ${await versionOf('node')}`;
    try {
      await ways[way](machine, folder);
      console.log(`ok  ${name}`);
    } catch (error) {
      console.error(`FAILED  ${name}\n`, error);
      process.exitCode = 1;
    }
  }
  // One more than two cores can run, since each also waits for the registry.
  await pMap(trials, attempt, { concurrency: 3 });
} finally {
  host.close();
  rmSync(scratch, { recursive: true, force: true });
}
