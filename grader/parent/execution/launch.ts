import { fork, type ChildProcess } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { pinnedNode } from '../../../bin/pinned-node.js';
import { packagePath } from '../package-root.ts';

/** What the process loads beside its own bundle. */
const addons = ['isolated-vm', 'oxc-parser', 'oxc-transform'];

/** Each `node_modules` that holds an addon, by the name it is found under and by its real one. */
function readablePaths(): string[] {
  const searched = createRequire(packagePath('package.json')).resolve.paths(addons[0]!)!;
  const installed = addons.flatMap((name) => {
    const folder = searched.find((each) => existsSync(join(each, name)));
    return folder ? [folder, dirname(realpathSync(join(folder, name)))] : [];
  });
  // The addons' loaders look at the last two to tell which C library this is.
  return [packagePath('dist/sandbox'), ...installed, '/etc/alpine-release', '/usr/bin/ldd'];
}

let execArgv: string[] | undefined;
let ahead: ChildProcess | undefined;

/** With an empty environment, and no right to write, to start processes or to read anything but its own code. */
function launch(): ChildProcess {
  execArgv ??= [
    '--no-node-snapshot',
    '--no-warnings',
    '--permission',
    '--allow-addons',
    ...[...new Set(readablePaths())].map((path) => `--allow-fs-read=${path}`),
    // CPU time is a limit, so it should not depend on how many cores could help.
    '--single-threaded-gc',
    // Otherwise the process's own nursery goes on growing for thousands of jobs.
    '--max-semi-space-size=2',
  ];
  return fork(packagePath('dist/sandbox/main.mjs'), [], {
    execPath: pinnedNode(),
    execArgv,
    env: {},
    cwd: packagePath('dist/sandbox'),
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
}

/** Whether the process keeps this program from ending. */
export function holdOpen(child: ChildProcess | undefined, hold: boolean): void {
  for (const handle of [child, child?.channel, child?.stderr as Socket | null])
    handle?.[hold ? 'ref' : 'unref']();
}

/** Starts the first process while a command is still loading. One that fails is dropped, and the next tells why. */
export function launchAhead(): void {
  const drop = (): void => (ahead = undefined);
  try {
    ahead = launch().once('error', drop).once('exit', drop);
    holdOpen(ahead, false);
    // If it is never taken, it would notice that we are gone only once it had loaded.
    process.once('exit', () => ahead?.pid && ahead.kill('SIGKILL'));
  } catch {
    drop();
  }
}

export function launchSandboxProcess(): ChildProcess {
  const child = ahead ?? launch();
  ahead = undefined;
  return child;
}
