import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, globSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { signalChild } from './processes.ts';
import { describeWith } from './required-tool.ts';
import { temporaryFolder } from './temporary.ts';

const run = promisify(execFile);

const programs = [
  ...(process.env.PATH ?? '').split(delimiter),
  ...globSync('/usr/lib/postgresql/*/bin'),
].find((folder) => existsSync(join(folder, 'initdb')));

export const hasPostgresql = programs !== undefined;

export const describeWithPostgresql = describeWith('PostgreSQL', hasPostgresql);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedOwner(folder: string) {
  if (process.getuid?.() !== 0) return {};
  const id = async (flag: string) => Number((await run('id', [flag, 'nobody'])).stdout);
  const owner = { uid: await id('-u'), gid: await id('-g') };
  chownSync(folder, owner.uid, owner.gid);
  return owner;
}

export async function querySql(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** A cluster of its own in a temporary folder, on a free loopback port. */
export async function startCluster() {
  const folder = temporaryFolder();
  const options = { ...(await unprivilegedOwner(folder.path)), cwd: folder.path };
  const init = [
    '-D',
    folder.path,
    '-U',
    'treegrade',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  ];
  await run(join(programs!, 'initdb'), init, options);
  const port = await freePort();
  const urlOf = (database: string) => `postgresql://treegrade@127.0.0.1:${port}/${database}`;
  let databases = 0;

  async function start() {
    const args = ['-D', folder.path, '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    const child = spawn(join(programs!, 'postgres'), args, { ...options, stdio: 'ignore' });
    const exited = once(child, 'exit');
    while (!(await querySql(urlOf('postgres'), 'SELECT 1').catch(() => false))) {
      if (child.exitCode !== null) throw new Error('PostgreSQL did not start.');
      await sleep(50);
    }
    // SIGQUIT ends it at once, with no checkpoint, much as a power cut would.
    return () => (signalChild(child, 'SIGQUIT'), exited);
  }

  let halt = await start();
  return {
    /** Gives the address of a new, empty database. */
    async createDatabase() {
      const name = `test${++databases}`;
      await querySql(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    crash: () => halt(),
    async recover() {
      halt = await start();
    },
    async close() {
      await halt();
      folder.remove();
    },
  };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
