import { inOrder, isSearchTree, levels, listNodes } from '../../grader/kit/trees.ts';
import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const node = (val, left = null, right = null) => ({ val, left, right });
const chain = (length, link) => Array.from({ length }).reduce((below, _, index) => link(index, below), null);

describe("the kit's walks", () => {
  test.each([inOrder, levels, isSearchTree])(
    '%p ends on a cycle to either side, and on doubled nodes',
    (walk) => {
      for (const side of ['left', 'right']) {
        const root = node(1);
        root[side] = { ...node(2), [side]: root };
        expect(() => walk(root)).toThrow('Your tree has a cycle: a link of node 2 leads back to node 1.');
      }
      expect(() => walk(chain(60, (val, below) => node(val, below, below)))).toThrow(
        'node 58 is in more than one place',
      );
    },
  );

  test('so do a list and a wide tree', () => {
    const last = { val: 2, next: null };
    last.next = last;
    expect(() => listNodes({ val: 1, next: last })).toThrow('Your list has a cycle');
    const root = { val: 1, children: [] };
    root.children = Array(9000).fill(root);
    expect(() => levels(root)).toThrow('Your tree has a cycle');
  });

  test('a long structure is walked whole, with its sentinel in every place', () => {
    const sentinel = node(null);
    const root = chain(30_000, (val, below) => node(val, below ?? sentinel, sentinel));
    expect([inOrder(root).length, levels(root).length]).toEqual([60_001, 30_001]);
    expect(listNodes(chain(30_000, (val, next) => ({ val, next })))).toHaveLength(30_000);
  });
});

const GROUP =
  "{ name: 'more', points: 90, cases: [{ root: [4] }, { root: [5, 6] }, { root: [7] }, { root: [] }] }";
const checking = (first, files = {}) =>
  sumExercise(
    GROUP,
    `\ncheck({ answer, input, expected }) { ${first}; return answer === expected ? undefined : 'No.'; },`,
    files,
  );

test('a cycle that a checker meets costs its group, and the rest is graded', async () => {
  const version = await grader.build(checking('inOrder(input.root)'));
  const result = await grader.grade(
    version,
    `const f = (root) => { if (root.val === 1) return 6; root.left = root; return root.val; };`,
  );
  expect(result).toMatchObject({ verdict: 'wrong-answer', score: 10 });
  expect(result.groups[1].failure.message).toBe(
    'Your tree has a cycle: a link of node 4 leads back to node 4.',
  );
});

describe('a checker that fails', () => {
  const problemsOf = async (source) => (await grader.check(source)).problems;
  const naming = (words) => [{ file: 'exercise.ts', line: 5, message: expect.stringContaining(words) }];

  test('on the reference', async () => {
    expect(await problemsOf(checking("if (answer === 7) throw new Error('Seven')"))).toEqual(
      naming('what solution.ts gives for f([7]): Error: Seven'),
    );
  });

  test('on a mistake, by running out of memory', async () => {
    const files = {
      'mistakes/odd.ts': `// Odd.\n${SUM.replace('root.val', '(root.val === 6 ? 994 : root.val)')}`,
    };
    expect(await problemsOf(checking('if (answer === 999) new Array(1e8).fill(0)', files))).toEqual(
      naming("what mistakes/odd.ts gives for f([5, 6]): The exercise's code used too much memory."),
    );
  });

  test('on a mutant, and on a stub', async () => {
    const { problems, warnings } = await grader.check(
      checking("if (expected === 11 && answer < 0) throw new Error('Below')"),
    );
    expect(problems).toEqual(
      naming('what the mutant of solution.ts line 1 (+ to -) gives for f([5, 6]): Error: Below'),
    );
    expect(warnings).toEqual(
      expect.arrayContaining(naming('what the stub that returns -1 gives for f([5, 6])')),
    );
  });
});
