import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../grader/parent/package-root.ts';

export const treegradeBin = packagePath('bin/treegrade.js');

/** Starts a new Node process. The time runs from before its start until its end. */
export function startNode(args: string[], options: SpawnOptions = {}) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const finished = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]).then(
    ([[status], stdout, stderr]) => ({ status, stdout, stderr, milliseconds: performance.now() - start }),
  );
  return { pid: child.pid!, finished };
}
