import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { askOfSpec } from '../../grader/parent/execution/run-spec.ts';
import { generateInputs } from '../../grader/parent/build/cases.ts';
import { probe } from '../../grader/parent/feedback/probe.ts';
import { rightAfter, version } from './closest-value.ts';
import { specExercise } from './spec/stack-exercise.ts';

const pool = new SandboxPool(1);
afterAll(() => pool.close());

function run(series, code) {
  const lane = { pool, priority: 'feedback', series };
  const program = { lanes: { answers: lane, author: lane }, version, text: rightAfter(code) };
  return probe(program, [{ ...version.groups[0].cases[0], steps: 1_000_000 }]);
}

const look = 'console.log([].left, (globalThis as any).left, new TreeNode().extra);';

test('a run finds nothing that an earlier one of its series left', async () => {
  const leave = `(Array.prototype as any).left = 1; Object.defineProperty(globalThis, 'left', { value: 2 });
    (TreeNode.prototype as any).extra = 3; ${look}`;
  expect((await run(1, leave)).output).toBe('1 2 3\n');
  expect((await run(1, look)).output).toBe('undefined undefined undefined\n');
});

test('promises that an earlier run left do not disturb the next', async () => {
  await run(
    2,
    'for (let i = 0; i < 3; i++) Promise.reject(i); (function on() { Promise.resolve().then(on); })();',
  );
  expect((await run(2, '')).outcomes).toMatchObject([{ answer: version.groups[0].cases[0].expected }]);
});

test('a rejected value whose getter makes more promises costs no answer', async () => {
  const reject = `Promise.reject({ get message() { Promise.reject(1); Promise.resolve().then(() => 2); return ''; } });`;
  expect((await run(5, reject)).outcomes).toMatchObject([{ answer: version.groups[0].cases[0].expected }]);
});

test("a spec's runs wait behind an older series", async () => {
  const { promise: held, resolve: letGo } = Promise.withResolvers<void>();
  const ended = [];
  const all = [
    pool.use('score', () => held),
    askOfSpec({ pool, priority: 'feedback', series: 7 }, specExercise(), { task: 'outline' }).then(() =>
      ended.push(7),
    ),
    pool
      .use('feedback', (process) => process.perform({ kind: 'tokens', sources: [] }, 1000, () => {}), 6)
      .then(() => ended.push(6)),
  ];
  letGo();
  await Promise.all(all);
  expect(ended).toEqual([6, 7]);
});

test('what earlier runs held does not count against the memory of a later one', async () => {
  const hold = (items) => `(Array.prototype as any).held = new Array(${items}).fill(0.5);`;
  for (const items of [...Array(6).fill(500_000), 9_000_000, 9_000_000, 9_000_000])
    expect((await run(3, hold(items))).outcomes).toMatchObject([{ answer: expect.any(String) }]);
});

test("an author's code finds nothing that it left in an earlier run of its series, and a changed file is read anew", async () => {
  const lane = { pool, priority: 'feedback', series: 4 };
  async function targetFrom(start) {
    const counting = `(Array.prototype as any).count = ((Array.prototype as any).count ?? ${start}) + 1;
      return { root, target: (Array.prototype as any).count };`;
    const files = {
      'exercise.ts': version.files['exercise.ts'].replace('return { root, target };', counting),
    };
    return (await generateInputs(lane, { ...version, files }, [{ seed: 'any', size: 1 }]))[0][1];
  }
  expect([await targetFrom(0), await targetFrom(0), await targetFrom(10)]).toEqual([1, 1, 11]);
});
