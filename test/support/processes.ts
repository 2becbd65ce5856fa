import { execFileSync } from 'node:child_process';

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
