import { execFileSync, type ChildProcess } from 'node:child_process';

/** A child that failed to start has no pid, and a signal for it could reach any process. */
export function signalChild(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  if (child.pid) child.kill(signal);
}

function livingProcesses() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state!.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export const childrenOf = (pid: number) =>
  livingProcesses()
    .filter(({ parent }) => parent === pid)
    .map((child) => child.pid);

export const stillAlive = (pids: number[]) =>
  livingProcesses()
    .map(({ pid }) => pid)
    .filter((pid) => pids.includes(pid));
