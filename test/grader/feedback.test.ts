import { RIGHT, rightAfter, sharedGrader, version } from './closest-value.ts';

const grader = sharedGrader();

describe('growth', () => {
  const values = (join) => `const all = (n) => (n ? ${join} : []);`;

  test.each([
    ['a plain walk', RIGHT, 'grows like n, as the reference does'],
    [
      'spreading',
      values('[...all(n.left), n.val, ...all(n.right)]') + rightAfter('all(root);'),
      'grows like n²; the reference grows like n',
    ],
    [
      'concat',
      values('all(n.left).concat(n.val, all(n.right))') + rightAfter('all(root);'),
      'grows like n²; the reference grows like n',
    ],
  ])('of %s', async (_name, source, label) => {
    const result = await grader.grade(version, source);
    const { growth, counterexample } = await grader.explain(version, source, result);
    expect([result.score, counterexample, growth.label]).toEqual([100, null, label]);
    expect(growth.steps).toHaveLength(growth.sizes.length);
  });
});

describe('a replay', () => {
  const source = `let calls: number = 0;
function closestValue(root: TreeNode | null, target: number) {
  if (!root) return null;
  const child = root.left;
  console.log('at', root.val);
  root.left = null;
  return closestValue(child, target) ?? root.val;
}`;

  test('has the lines, the stack, variables, returned values, output and changing links', async () => {
    const { steps, frames, pictures, output, verdict, truncated } = await grader.replay(version, source, [
      [5, 3],
      4,
    ]);
    const told = steps.map(({ line, returned }) => (returned === undefined ? line : `${line}=${returned}`));
    expect(told).toEqual([2, 3, 4, 5, 6, 7, 2, 3, 4, 5, 6, 7, 2, 3, 3, '3=null', '7=3', '7=3']);
    expect({ output, verdict, truncated }).toEqual({
      output: 'at 5\nat 3\n',
      verdict: 'wrong-answer',
      truncated: false,
    });
    expect([steps[3].outputLength, steps[4].outputLength]).toEqual([0, 5]);

    const [top, outer, inner] = steps[7].stack.map((index) => frames[index]);
    expect(top.variables).toEqual([{ name: 'calls', text: '0' }]);
    expect([outer.arguments, inner.arguments, outer.line]).toEqual([['node 5', '4'], ['node 3', '4'], 7]);
    expect(inner.variables.map(({ name }) => name)).toEqual(['root', 'target']);
    expect(inner.variables[0].node).toBe(outer.variables.find(({ name }) => name === 'child').node);
    expect(pictures[steps[5].picture]).not.toEqual(pictures[steps[4].picture]);
  });

  test('of an endless loop is cut at its cap', async () => {
    const replay = await grader.replay(version, rightAfter('while (root) target++;'), [[1], 0]);
    expect([replay.verdict, replay.truncated, replay.steps.length]).toEqual(['step-limit', true, 1000]);
  });

  test('starts from the state that earlier calls left', async () => {
    const counting = 'let calls = 0;\nconst closestValue = () => ++calls;';
    const { steps } = await grader.replay(
      version,
      counting,
      [[1], 0],
      [
        [[2], 0],
        [[3], 0],
      ],
    );
    expect(steps.at(-1).returned).toBe('3');
  });

  test('says why code that does not compile has no steps', async () => {
    expect(await grader.replay(version, 'let = = 1', [[1], 0])).toMatchObject({
      verdict: 'compile-error',
      steps: [],
    });
  });
});

describe('a counterexample', () => {
  async function counterexampleOf(source) {
    return (await grader.explain(version, source, await grader.grade(version, source))).counterexample;
  }

  test.each([
    ['step-limit', 'for (const all = []; root; ) all.push([root]);'],
    ['depth-limit', 'if (root) closestValue(root, target);'],
  ])('of code that never ends has one node, and says %s', async (verdict, code) => {
    expect(await counterexampleOf(rightAfter(code))).toMatchObject({
      verdict,
      input: [[expect.any(Number)], expect.any(Number)],
    });
  });

  test('is never an input on which the code is only slow', async () => {
    const slow = 'for (let i = 0; i < 30000; i++);';
    expect(await counterexampleOf(rightAfter(`${slow} if (target < -1e9) return 0;`))).toBeNull();
  });
});
