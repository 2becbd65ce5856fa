import { functionExercise, t, type Random } from 'treegrade/kit';

/** Each node once, in order. */
function nodesOf(head: ListNode | null): ListNode[] {
  const nodes = new Set<ListNode>();
  for (let node = head; node && !nodes.has(node); node = node.next) nodes.add(node);
  return [...nodes];
}

function listOf(random: Random, values: number[]) {
  const hasCycle = values.length > 0 && random.chance(0.7);
  return { head: hasCycle ? { values, cycleTo: random.int(0, values.length - 1) } : values };
}

const positive = (random: Random, size: number) => listOf(random, random.positive(size));
const fewValues = (random: Random, size: number) =>
  listOf(
    random,
    random.array(size, () => random.int(1, 3)),
  );

export default functionExercise({
  title: 'Where a cycle begins',
  topic: 'Lists',
  difficulty: 'medium',
  order: 152,

  name: 'detectCycle',
  parameters: { head: t.cyclic(t.list()) },
  returns: t.nullable(t.givenNode<ListNode>()),
  demands: ['input-unchanged'],

  generate: (random, size) =>
    listOf(random, random.chance(0.5) ? random.distinct(size) : random.numbers(size)),
  traits: { 'a value is 0 or negative': ({ head }) => nodesOf(head).some(({ val }) => val <= 0) },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'a cycle that begins in the middle',
      points: 30,
      cases: { generated: 40, with: [], from: positive },
    },
    {
      name: 'no cycle',
      points: 10,
      cases: {
        generated: 20,
        with: ['the list has no cycle'],
        from: positive,
        including: [{ head: [1] }, { head: [1, 2] }],
      },
    },
    { name: 'the empty list', points: 5, cases: { generated: 1, with: ['the list is empty'] } },
    {
      name: 'a cycle through the first node',
      points: 10,
      cases: { generated: 15, with: ['the cycle begins at the first node'], from: positive },
    },
    {
      name: 'a node that leads to itself',
      points: 10,
      cases: { generated: 15, with: ['the cycle has only one node'], from: positive },
    },
    {
      name: 'repeated values',
      points: 15,
      cases: { generated: 25, with: ['two values are equal'], from: fewValues },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 10,
        with: ['a value is 0 or negative'],
        including: [{ head: { values: [4, 0, -1], cycleTo: 1 } }],
      },
    },
    {
      name: 'long lists',
      points: 5,
      cases: (random) =>
        [1, 400, 997].map((cycleTo) => ({ head: { values: random.positive(1000), cycleTo } })),
    },
    { name: 'all kinds mixed', points: 5, cases: { generated: 40 } },
  ],
});
