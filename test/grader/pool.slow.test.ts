import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { Grader } from '../../grader/parent/grader.ts';
import { signalChild } from '../support/processes.ts';
import { RIGHT, rightAfter, sharedGrader, version } from './closest-value.ts';

const SLOW = rightAfter('if (target === 11) /(a+)+b/.test("a".repeat(60));');
const onLinux = existsSync('/proc/self/environ') ? test : test.skip;
const grader = sharedGrader();

function isRunning(pid) {
  return existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
}

test('a submission whose process is killed is graded on another', async () => {
  await grader.warm();
  const [pid] = grader.stats.pids;
  process.kill(pid, 'SIGSTOP');
  const grading = grader.grade(version, RIGHT);
  await setTimeout(20);
  process.kill(pid, 'SIGKILL');
  expect((await grading).score).toBe(100);
  expect(grader.stats.pids).not.toContain(pid);
});

test('a fault that keeps happening is no grade', async () => {
  const faults = [];
  const doomed = new Grader({ jobs: 1, onFault: (error) => faults.push(error) });
  const killer = setInterval(() => doomed.stats.pids.forEach((pid) => process.kill(pid, 'SIGKILL')), 5);
  const result = await doomed.grade(version, SLOW);
  clearInterval(killer);
  await doomed.close();
  expect(result).toMatchObject({ verdict: 'grader-error', score: null });
  expect(String(faults[0])).toContain('SIGKILL');
});

test('feedback leaves a process free for scores', async () => {
  const pool = new SandboxPool(2, { least: 0, most: 1 });
  const { promise: held, resolve: letGo } = Promise.withResolvers<void>();
  const begun = [];
  const feedback = [1, 2].map((n) => pool.use('feedback', () => (begun.push(n), held)));
  await pool.use('score', async () => begun.push('score'));
  expect(begun).toEqual([1, 'score']);
  letGo();
  await Promise.all(feedback);
  await pool.close();
  expect(begun).toEqual([1, 'score', 2]);
});

/** Fills a pool of two with scores, queues this work, frees one process, and gives the order in which the work began. */
async function orderOf(share, queued) {
  const pool = new SandboxPool(2, share);
  const [first, second] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const holding = [first, second].map(({ promise }) => pool.use('score', () => promise));
  const begun = [];
  const work = queued.map(([priority, series], at) => pool.use(priority, async () => begun.push(at), series));
  first.resolve();
  await Promise.all(work);
  second.resolve();
  await Promise.all(holding);
  await pool.close();
  return begun;
}

test('feedback goes before scores only on its share of the processes', async () => {
  const queued = [['background'], ['score'], ['feedback']];
  expect(await orderOf({ least: 1, most: 1 }, queued)).toEqual([2, 1, 0]);
  expect(await orderOf(undefined, queued)).toEqual([1, 2, 0]);
});

test('the oldest series goes first, and a replay, which has none, before it', async () => {
  const queued = [3, 1, 2, 1, undefined].map((series) => ['feedback', series]);
  expect(await orderOf(undefined, queued)).toEqual([4, 1, 3, 2, 0]);
});

test('a series goes back to the process that has its isolate', async () => {
  const pool = new SandboxPool(2);
  await pool.warm();
  const pids = [];
  for (const series of [1, 1, 2, 1, 2]) pids.push(await pool.use('feedback', async ({ pid }) => pid, series));
  await pool.close();
  expect(pids.map((pid) => pid === pids[0])).toEqual([true, true, false, true, false]);
});

test('a score goes ahead of background work', async () => {
  const order = [];
  const background = [1, 2, 3].map((n) =>
    grader.grade(version, RIGHT, { background: true }).then(() => order.push(n)),
  );
  await Promise.all([grader.grade(version, RIGHT).then(() => order.push('score')), ...background]);
  expect(order).toEqual([1, 'score', 2, 3]);
});

test('chance, the clock and feedback are the same on every run, busy or not', async () => {
  const source = rightAfter(
    'console.log(Math.random(), Date.now(), String(new Date())); if (Math.random() < 0.1) return 0;',
  );
  async function everything(on) {
    const result = await on.grade(version, source);
    return { ...result, ...(await on.explain(version, source, result)), timing: null };
  }
  const idle = await everything(grader);
  const burners = [1, 2].map(() =>
    spawn(process.execPath, ['-e', 'for (const end = Date.now() + 20000; Date.now() < end; );']),
  );
  const other = new Grader({ jobs: 2 });
  try {
    for (const busy of await Promise.all([everything(other), everything(other), everything(grader)]))
      expect(busy).toEqual(idle);
    expect(idle.output).toMatch(/^0\.\d+ 1704067200000 Mon Jan 01 2024 00:00:00 GMT\+0000/);
  } finally {
    burners.forEach((burner) => signalChild(burner));
    await other.close();
  }
});

test('nothing is left of one submission for the next', async () => {
  await grader.grade(version, `globalThis.left = 1; Math.left = 1; TreeNode.prototype.left2 = 1;${RIGHT}`);
  const { output } = await grader.run(
    version,
    `console.log(globalThis.left, Math.left, new TreeNode().left2);${RIGHT}`,
  );
  expect(output).toBe('undefined undefined undefined\n');
});

onLinux(
  'a sandbox process gets none of the environment, and may not write or read the data folder',
  async () => {
    await grader.warm();
    const read = (file) =>
      readFileSync(`/proc/${grader.stats.pids[0]}/${file}`, 'utf8').split('\0').filter(Boolean);
    expect(read('environ').filter((entry) => !entry.startsWith('NODE_CHANNEL_'))).toEqual([]);
    const rights = read('cmdline').filter((flag) => flag.startsWith('--allow-'));
    expect(read('cmdline')).toContain('--permission');
    expect(
      rights.filter(
        (flag) => !/^--allow-(addons|fs-read=.*(node_modules|dist\/sandbox|alpine-release|ldd))$/.test(flag),
      ),
    ).toEqual([]);
  },
);

onLinux('a busy sandbox process does not outlive a parent that is killed', async () => {
  const program = `
    import { Grader } from './grader/parent/grader.ts';
    import { readBundledVersion } from './grader/parent/exercise/bundled.ts';
    const grader = new Grader({ jobs: 1 });
    await grader.warm();
    grader.grade(readBundledVersion('closest-value'), ${JSON.stringify(SLOW)});
    setTimeout(() => console.log(String(grader.stats.pids[0])), 200);`;
  const parent = spawn(process.execPath, ['--input-type=module', '-e', program], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const pid = Number(await once(parent.stdout, 'data'));
  expect(isRunning(pid)).toBe(true);
  parent.kill('SIGKILL');
  for (let tries = 0; tries < 300 && isRunning(pid); tries++) await setTimeout(100);
  expect(isRunning(pid)).toBe(false);
});
