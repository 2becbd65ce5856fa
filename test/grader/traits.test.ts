import { traitsOf } from '../../grader/parent/build/traits.ts';
import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { listBundledExercises, readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { sharedGrader } from './closest-value.ts';
import { sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const author = { pool: new SandboxPool(1), priority: 'feedback' };
afterAll(() => author.pool.close());

const keysOf = ({ input: [root] }) => root.filter((key) => key !== null);
const group = (name, cases) => `{ name: '${name}', points: 10, cases: ${cases} },\n`;
const rootIs = (key) => `traits: { 'the root is ${key}': ({ root }) => root?.val === ${key} },`;

describe('groups that are cut by trait', () => {
  const source = sumExercise(
    group('ordinary', '{ generated: 60, with: [] }') +
      group('empty', "{ generated: 5, with: ['the tree is empty'] }") +
      group('zero', "{ generated: 20, with: ['a key is 0'], including: [{ root: [0, 77] }] }") +
      group('seven', "{ generated: 20, with: ['the root is 7'] }") +
      group('large', '(random) => [{ root: random.binaryTree(300, { values: Array(300).fill(1) }) }]'),
    rootIs(7),
  );
  let version, ordinary, empty, zero, seven, large;
  beforeAll(async () => {
    version = await grader.build(source);
    [, ordinary, empty, zero, seven, large] = version.groups.map(({ cases }) => cases.map(keysOf));
  });

  test('have their own trait and no other special one, not even in the case before a large one', () => {
    const kindsIn = (trees) => [
      ...new Set(
        trees.map((keys) => [keys.length === 0, keys.includes(0), keys[0] === 7].map(Number).join('')),
      ),
    ];
    expect([ordinary, empty, zero, seven, large].map(kindsIn)).toEqual([
      ['000'],
      ['100'],
      ['010'],
      ['001'],
      ['000'],
    ]);
  });

  test('hold as many different cases as asked for or as there are, the listed ones first', () => {
    expect([ordinary, empty, zero, seven, large].map(({ length }) => length)).toEqual([60, 1, 21, 20, 2]);
    expect(zero[0]).toEqual([0, 77]);
  });

  test('keep mixed sizes, and the common traits that no group names', () => {
    expect(new Set(ordinary.map(({ length }) => length)).size).toBeGreaterThan(12);
    expect(ordinary.some((keys) => keys.some((key) => key < 0))).toBe(true);
  });

  test('are the same in every build', async () => {
    expect((await grader.build(source)).hash).toBe(version.hash);
  });
});

test('a trait that another implies is let in, and `from` finds a rare one', async () => {
  const { groups } = await grader.build(
    sumExercise(
      group('zero', "{ generated: 9, with: ['a key is 0'] }") +
        group('root', "{ generated: 9, with: ['the root is 0'] }") +
        group(
          'huge',
          "{ generated: 9, with: ['a key is beyond 32 bits'], from: (r, n) => ({ root: [2 ** 40, n] }) }",
        ),
      rootIs(0),
    ),
  );
  const roots = groups.slice(1).map(({ cases }) => cases.map((each) => keysOf(each)[0]));
  expect(roots[0]).not.toContain(0);
  expect(roots.slice(1)).toEqual([Array(9).fill(0), Array(9).fill(2 ** 40)]);
});

test.each([
  [
    "{ generated: 5, with: ['the tre is emty'] }",
    '',
    /:6: .*"the tre is emty". Did you mean "the tree is empty"/,
  ],
  [
    "{ generated: 5, with: ['the root is 999'] }",
    rootIs(999),
    /:6: Group "g": None of \d+ inputs had "the root is 999".*`from`/,
  ],
  [
    "{ generated: 5, with: ['a key is 0', 'the tree is empty'] }",
    '',
    /"a key is 0" and "the tree is empty" at once/,
  ],
  ['{ generated: 5, with: [] }', 'traits: { always: () => true },', /even the plainest had "always"/],
  [
    "{ generated: 500, with: ['the root is 40'] }",
    rootIs(40),
    /needs 500 inputs, but only \d+ of \d+ had "the root is 40"/,
  ],
  ["{ with: ['a key is 0'], including: [{ root: [1] }] }", '', /\[\[1\]\] lacks "a key is 0"/],
  ["{ with: ['a key is 0'], including: [{ root: [7, 0] }] }", rootIs(7), /also has "the root is 7"/],
  ["{ with: [], including: [{ root: 'x' }] }", '', /\["x"\] is not valid/],
  ['{ with: [] }', '', /needs 1 to 5000 cases/],
  ["{ generated: 5, with: 'a key is 0' }", '', /groups.1.cases.with: must be a list of traits/],
  ['{ generated: 5, with: [], maxsize: 3 }', '', /cases.maxsize: is not a setting/],
  ['{ generated: 5, from: [] }', '', /cases.from: must be a function/],
  ['undefined', '', /groups.1.cases: must be/],
  ['{ generated: 5, with: [] }', 'traits: { odd: true },', /traits.odd: must be a function/],
  ['{ generated: 5, with: [] }', 'traits: { odd: ({ root }) => root.a.b },', /:4: TypeError/],
])(
  '%s %s is refused',
  async (cases, settings, message) => {
    await expect(grader.build(sumExercise(group('g', cases), settings))).rejects.toThrow(message);
  },
  30_000,
);

describe('traitsOf', () => {
  test("gives an exercise's own traits, then the common ones", async () => {
    expect(await traitsOf(author, sumExercise('', rootIs(7)), [[[]], [[7]], [[0, -1, null, -1]]])).toEqual([
      ['the tree is empty'],
      ['the root is 7', 'the tree has only one node'],
      [
        'a key is 0',
        'a key is negative',
        'two keys are equal',
        'a node has only one child',
        'a node has only a left child',
        'the tree is one chain',
        'the tree has more than two levels',
      ],
    ]);
  });

  const path = (node, edges) => ({ node, in: { nodes: [1, 2, 3], edges } });
  test.each([
    ['list-reverse', 'the list is long', [Array(201).fill(1)], [Array(200).fill(1)]],
    ['list-max', 'every value is negative', [[-1, -2]], [[]]],
    ['closest-value', 'target is a fraction', [[1], 0.5], [[1], 1]],
    ['nary-height', 'a node has more than two children', [[1, null, 2, 3, 4]], [[1, null, 2, 3, null, 4]]],
    ['ancestors', 'node is a leaf', [{ node: 2, in: [1, 2] }], [{ node: 1, in: [1, 2] }]],
    ['trie-words', 'one word begins with another', [['ab', 'b', 'a']], [['ab', 'ac', 'ab']]],
    [
      'graph-path',
      'the graph has a cycle',
      [
        path(1, [
          [2, 3, 1],
          [3, 2, 1],
        ]),
        2,
      ],
      [
        path(1, [
          [1, 2, 1],
          [1, 3, 1],
          [2, 3, 1],
        ]),
        2,
      ],
    ],
    ['graph-path', 'goal cannot be reached from start', [path(2, [[1, 2, 1]]), 1], [path(1, [[1, 2, 1]]), 2]],
    ['build-full-tree', 'values has only one item', [[1], 1], [[1, 2], 1]],
    ['trie-map', 'an argument is the empty string', [['get', '']], [['get', 'a']]],
    ['deque', 'popBack is called on a new object', [['popBack']], [['pushBack', 1], ['popBack']]],
    [
      'bst-map',
      'put is called twice with the same first argument',
      [
        ['put', 1, 2],
        ['put', 1, 3],
      ],
      [
        ['put', 1, 2],
        ['get', 1],
      ],
    ],
  ])('%s: %s', async (slug, trait, having, lacking) => {
    const traits = await traitsOf(author, readBundledVersion(slug), [having, lacking]);
    expect(traits.map((each) => each.includes(trait))).toEqual([true, false]);
  });

  test('reads the examples of every bundled exercise', async () => {
    for (const { slug } of listBundledExercises()) {
      const version = readBundledVersion(slug);
      // A Jest spec has tests, and no inputs.
      if (version.spec) continue;
      const inputs = version.groups[0].cases.map(({ input }) => input);
      expect(await traitsOf(author, version, inputs)).toHaveLength(inputs.length);
    }
  }, 60_000);
});
