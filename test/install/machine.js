// A user's machine: one Node and one npm on the PATH, and nothing of this checkout's.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { pinnedNode } from '../../bin/pinned-node.js';

// Without what npm adds for a script, so that everything starts from the machine's own Node.
const ownEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const ownPath = ownEnv.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

export class Machine {
  #env;

  constructor(firstOnPath = []) {
    this.#env = { ...ownEnv, PATH: [...firstOnPath, ...ownPath].join(delimiter) };
  }

  /** Gives standard output and standard error. Rejects, with both, when the command fails. */
  run(cwd, command, ...args) {
    return promisify(execFile)(command, args, { cwd, env: this.#env, maxBuffer: Infinity });
  }

  async output(cwd, command, ...args) {
    return (await this.run(cwd, command, ...args)).stdout.trim();
  }

  /** Starts a server, asks it for two pages, and stops it. Gives how the command ended. */
  async serve(cwd, command, ...args) {
    const server = spawn(command, [...args, '--port', '0'], {
      cwd,
      env: this.#env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const closed = once(server, 'close');
    try {
      let address;
      for await (const line of createInterface({ input: server.stdout })) {
        if ((address = /http:\/\/[\w.]+:\d+/.exec(line)?.[0])) break;
      }
      assert.ok(address, 'The server printed no address.');
      server.stdout.resume();
      for (const path of ['/healthz', '/sign-in']) assert.equal((await fetch(address + path)).status, 200);
    } finally {
      if (server.pid) server.kill('SIGTERM');
    }
    return closed;
  }
}

/** Installs the newest of each named npm, such as `npm10`. Gives a function that makes a machine with one of them. */
export async function fetchNpms(folder, names) {
  mkdirSync(folder);
  const aliases = names.map((name) => `${name}@npm:${name.replace('npm', 'npm@')}`);
  await new Machine().run(folder, 'npm', 'install', '--prefix', folder, '--no-bin-links', ...aliases);
  for (const name of names) {
    mkdirSync(join(folder, name));
    symlinkSync(join(folder, 'node_modules', name, 'bin/npm-cli.js'), join(folder, name, 'npm'));
  }
  return (npm, onNode24) => new Machine([join(folder, npm), ...(onNode24 ? [dirname(pinnedNode())] : [])]);
}
