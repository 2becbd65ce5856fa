// Installs the package as a user would, from its tarball and from a git URL, and runs the main commands.
// It takes minutes and needs the registry, so it is not part of `npm test`. The git URL sees only what is committed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'treegrade-install-'));

// Without what npm adds for a script, so that everything starts from the machine's own Node.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function listing(folder) {
  return readdirSync(folder, { recursive: true }).map(
    (path) => `${path} ${statSync(join(folder, path)).mtimeMs}`,
  );
}

async function tryServing(folder, treegrade) {
  const server = spawn(treegrade, ['serve', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    let address;
    for await (const line of createInterface({ input: server.stdout })) {
      if ((address = /http:\/\/[\w.]+:\d+/.exec(line)?.[0])) break;
    }
    server.stdout.resume();
    for (const path of ['/healthz', '/sign-in']) assert.equal((await fetch(address + path)).status, 200);
  } finally {
    if (server.pid) server.kill('SIGTERM');
  }
  assert.deepEqual(await exited, [0, null]);
}

async function tryInstalling(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--loglevel=error', source);
  const installed = join(folder, 'node_modules/treegrade');
  const treegrade = join(folder, 'node_modules/.bin/treegrade');
  const before = listing(installed);

  const answer = join(installed, 'exercises/closest-value/solution.ts');
  assert.equal(
    JSON.parse(run(folder, treegrade, 'grade', 'closest-value', answer, '--format', 'json'))[0].score,
    100,
  );
  run(folder, treegrade, 'new', 'my-exercise');
  assert.match(run(folder, treegrade, 'check', 'my-exercise'), /^ok +my-exercise/);
  run(folder, 'node', join(checkout, 'node_modules/typescript/bin/tsc'), '-p', 'my-exercise');
  await tryServing(folder, treegrade);

  assert.deepEqual(listing(installed), before, 'Something was written inside the package.');
  console.log(
    `ok  installed from the ${name}, starting from Node ${run(folder, 'node', '--version').trim()}`,
  );
}

try {
  const tarball = run(checkout, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  await tryInstalling('tarball', join(scratch, tarball));
  await tryInstalling('git-url', `git+${pathToFileURL(checkout).href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
