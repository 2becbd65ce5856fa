import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** The resident memory of a process and all its descendants, in MiB. */
export async function memoryOfTree(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family) {
    for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  }
  return rows.reduce((sum, [pid, , kibibytes]) => sum + (family.has(pid) ? kibibytes / 1024 : 0), 0);
}

/** The most that `memoryOfTree` reaches until `finished` settles, sampled five times a second. */
export async function peakMemoryOfTree(root: number, finished: Promise<unknown>): Promise<number> {
  const ended = Promise.allSettled([finished]).then(() => true);
  let peak = 0;
  while (!(await Promise.race([ended, sleep(200, false)]))) peak = Math.max(peak, await memoryOfTree(root));
  return peak;
}
