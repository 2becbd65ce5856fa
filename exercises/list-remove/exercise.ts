import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

const matches = (head: ListNode | null, val: number): boolean[] =>
  listNodes(head).map((node) => node.val === val);

/** No value is 0 or negative, and only `val` is repeated. */
function positive(random: Random, size: number) {
  const [val, ...others] = random.positive(size + 1);
  const share = random.pick([0.1, 0.3, 0.5]);
  return { head: others.map((other) => (random.chance(share) ? val : other)), val };
}

export default functionExercise({
  title: 'Remove a value from a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 130,
  fixTheBug: true,

  name: 'removeElements',
  parameters: { head: t.list(), val: t.integer() },
  returns: t.list(),
  demands: ['in-place'],

  generate(random, size) {
    const val = random.int(-3, 3);
    const share = random.pick([0, 0.3, 0.5, 0.7]);
    return { head: random.numbers(size).map((other) => (random.chance(share) ? val : other)), val };
  },
  traits: {
    'no node matches': ({ head, val }) => head !== null && !matches(head, val).includes(true),
    'the first node matches': ({ head, val }) => head?.val === val,
    'the last node matches': ({ head, val }) => listNodes(head).at(-1)?.val === val,
    'two matches are side by side': ({ head, val }) =>
      listNodes(head).some((node) => node.val === val && node.next?.val === val),
    'several nodes match': ({ head, val }) => matches(head, val).filter(Boolean).length > 1,
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'one match in the middle', points: 30, cases: { generated: 25, with: [], from: positive } },
    {
      name: 'the empty list',
      points: 5,
      cases: { generated: 1, with: ['the list is empty'], from: positive, including: [{ head: [], val: 1 }] },
    },
    {
      name: 'a value that is not there',
      points: 5,
      cases: { generated: 10, maxSize: 10, with: ['no node matches'], from: positive },
    },
    {
      name: 'a match in the first node',
      points: 10,
      cases: { generated: 12, maxSize: 10, with: ['the first node matches'], from: positive },
    },
    {
      name: 'a match in the last node',
      points: 5,
      cases: { generated: 12, maxSize: 10, with: ['the last node matches'], from: positive },
    },
    {
      name: 'several matches, apart',
      points: 10,
      cases: { generated: 15, with: ['several nodes match'], from: positive },
    },
    {
      name: 'matches side by side',
      points: 10,
      cases: { generated: 15, maxSize: 10, with: ['two matches are side by side'], from: positive },
    },
    {
      name: 'nothing but matches',
      points: 5,
      cases: [1, 2, 3, 6].map((length) => ({ head: Array<number>(length).fill(4), val: 4 })),
    },
    {
      name: 'a node that holds 0',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 8,
        with: ['a value is 0'],
        including: [
          { head: [1, 0, 2], val: 0 },
          { head: [0, 3, 2], val: 3 },
        ],
      },
    },
    {
      name: 'long lists',
      points: 5,
      cases: (random) => [
        { head: random.array(1000, () => random.int(-1, 1)), val: 1 },
        { head: [...random.array(999, () => 5), 6], val: 5 },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 55,
        including: [
          { head: [], val: 0 },
          { head: [0], val: 0 },
          { head: [0], val: 1 },
          { head: [4, 4, 4, 1], val: 4 },
          { head: [1, 4, 4, 4], val: 4 },
          { head: [0, 1, 0, 2, 0], val: 0 },
          { head: [-1, 1, -1], val: -1 },
          { head: [2, 2, 3, 3], val: 9 },
          { head: [0, 2 ** 32, 9e15], val: 2 ** 32 },
        ],
      },
    },
  ],
});
