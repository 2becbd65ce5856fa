import { spawnSync } from 'node:child_process';

/** Keeps standard output clear, and ends this process when the command fails. */
export function run(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

export function npm(...args) {
  run('npm', [...args, '--loglevel=error'], { shell: process.platform === 'win32' });
}
