import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

const valuesIn = (head: ListNode | null): number[] => listNodes(head).map(({ val }) => val);
const isSorted = (head: ListNode | null): boolean =>
  valuesIn(head).every((value, at, values) => at === 0 || values[at - 1] <= value);
const ascending = (values: number[]): number[] => values.toSorted((one, other) => one - other);

/** Gives each list some of the values. */
function dealt(random: Random, values: number[], cut = random.int(0, values.length)) {
  return { a: ascending(values.slice(0, cut)), b: ascending(values.slice(cut)) };
}

const positive = (random: Random, size: number) => dealt(random, random.positive(size));
const fewValues = (random: Random, size: number) =>
  dealt(
    random,
    random.array(size, () => random.int(1, size)),
  );

export default functionExercise({
  title: 'Merge two sorted lists',
  topic: 'Lists',
  difficulty: 'easy',
  order: 145,

  name: 'mergeTwoLists',
  parameters: { a: t.list(), b: t.list() },
  returns: t.list(),
  demands: ['in-place', 'keeps-nodes'],
  requires: { 'both lists are sorted': ({ a, b }) => isSorted(a) && isSorted(b) },

  generate: (random, size) =>
    dealt(random, random.chance(0.5) ? random.distinct(size) : random.numbers(size)),
  traits: {
    'a list is empty': ({ a, b }) => !a || !b,
    'a value is repeated': ({ a, b }) =>
      [...valuesIn(a), ...valuesIn(b)].some((value, at, all) => all.indexOf(value) < at),
    'a value is 0 or negative': ({ a, b }) => [a, b].some((head) => head !== null && head.val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'two lists of different values', points: 40, cases: { generated: 60, with: [], from: positive } },
    {
      name: 'an empty list',
      points: 10,
      cases: { generated: 12, with: ['a list is empty'], from: positive, including: [{ a: [], b: [] }] },
    },
    {
      name: 'repeated values',
      points: 15,
      cases: {
        generated: 30,
        with: ['a value is repeated'],
        from: fewValues,
        including: [{ a: [4, 4], b: [4, 4, 4] }],
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: {
        generated: 20,
        with: ['a value is 0 or negative'],
        including: [
          { a: [0], b: [-1, 1] },
          { a: [-1, 1], b: [0] },
        ],
      },
    },
    {
      name: 'long lists',
      points: 10,
      cases: (random) => [500, 1].map((cut) => dealt(random, random.positive(500 + cut), cut)),
    },
    { name: 'all kinds mixed', points: 5, cases: { generated: 40, including: [{ a: [0], b: [0] }] } },
  ],
});
