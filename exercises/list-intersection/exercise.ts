import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

/** `values` are those of all the nodes. */
function listsOf(random: Random, values: number[]) {
  const a = values.slice(0, random.int(1, values.length));
  const own = values.slice(a.length);
  return {
    a,
    b: own.length > 0 && random.chance(0.25) ? own : { values: own, shared: random.int(1, a.length) },
  };
}

const different = (random: Random, size: number) => listsOf(random, random.positive(size + 1));
const alike = (random: Random, size: number) =>
  listsOf(
    random,
    random.array(size + 1, () => random.int(1, 3)),
  );

function long(random: Random, [inA, inB, shared]: number[]) {
  const values = random.positive(inA + inB + shared);
  return { a: values.slice(inB), b: { values: values.slice(0, inB), shared } };
}

export default functionExercise({
  title: 'Where two lists meet',
  topic: 'Lists',
  difficulty: 'medium',
  order: 154,

  name: 'getIntersectionNode',
  parameters: { a: t.nonEmpty(t.list()), b: t.nonEmpty(t.joined(t.list())) },
  returns: t.nullable(t.givenNode<ListNode>()),
  demands: ['keeps-input'],
  requires: { 'every value is above 0': ({ a, b }) => [a, b].flatMap(listNodes).every(({ val }) => val > 0) },

  generate: (random, size) => (random.chance(0.6) ? different : alike)(random, size),
  traits: {
    'two different nodes hold the same value'({ a, b }) {
      const nodes = new Set([a, b].flatMap(listNodes));
      return new Set([...nodes].map(({ val }) => val)).size < nodes.size;
    },
    'one list is a part of the other': ({ a, b }) => listNodes(a).includes(b) || listNodes(b).includes(a),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'lists that meet in the middle',
      points: 30,
      cases: { generated: 50, with: [], from: different },
    },
    {
      name: 'lists that never meet',
      points: 10,
      cases: {
        generated: 20,
        with: ['a and b share no node'],
        from: different,
        including: [{ a: [1], b: [2] }],
      },
    },
    {
      name: 'lists that meet at the last node',
      points: 10,
      cases: { generated: 15, with: ['a and b share only the last node'], from: different },
    },
    {
      name: 'one list inside the other',
      points: 10,
      cases: {
        generated: 20,
        with: ['one list is a part of the other'],
        from: different,
        including: [{ a: [1, 2, 3], b: { values: [], shared: 3 } }],
      },
    },
    {
      name: 'equal values in different nodes',
      points: 15,
      cases: { generated: 25, with: ['two different nodes hold the same value'], from: alike },
    },
    {
      name: 'long lists',
      points: 10,
      cases: (random) =>
        [
          [600, 100, 400],
          [3, 700, 300],
        ].map((lengths) => long(random, lengths)),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: [
          { a: [5], b: [5] },
          { a: [5], b: { values: [], shared: 1 } },
        ],
      },
    },
  ],
});
