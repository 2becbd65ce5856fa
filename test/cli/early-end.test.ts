import { treegrade } from '../support/command.ts';
import { eventually } from '../support/eventually.ts';
import { stillAlive } from '../support/processes.ts';

/** Each sandbox process is paused at once, as if the machine were too busy to start it. */
const preload = `
  import { subscribe } from 'node:diagnostics_channel';
  subscribe('child_process', ({ process: child }) => child.once('spawn', () => {
    child.kill('SIGSTOP');
    console.log(child.pid);
  }));`;
const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` };

test.each([
  ['an unknown exercise', ['no-such-exercise', import.meta.filename]],
  ['a missing file', ['max-depth', 'no-such-file.ts']],
  ['a missing worksheet', ['max-depth', import.meta.filename, '--worksheet', 'no-such-file.csv']],
])('grade leaves no process behind after %s', async (_name, args) => {
  const { status, stdout } = await treegrade(['grade', ...args], env);
  const pids = stdout.trim().split('\n').map(Number).filter(Boolean);
  try {
    expect(status).toBe(2);
    expect(pids).not.toEqual([]);
    await eventually(() => expect(stillAlive(pids)).toEqual([]), 10_000);
  } finally {
    for (const pid of stillAlive(pids)) process.kill(pid, 'SIGKILL');
  }
});
