import { field, functionExercise, listNodes, t, type Random } from 'treegrade/kit';

const list = t.linked({
  class: ['RandomNode', 'Node', '_Node'],
  fields: { val: field.value(), next: field.next(), random: field.link() },
  undefinedIsEmpty: true,
});

/** A link is null, or leads to its own node, with these chances. */
function linked(random: Random, values: number[], { toNull = 0, toItself = 0 } = {}) {
  function target(at: number): number | null {
    if (random.chance(toNull)) return null;
    return random.chance(toItself)
      ? at
      : (at + random.int(1, Math.max(1, values.length - 1))) % values.length;
  }
  return { head: values.map((value, at) => [value, target(at)]) };
}

const positive = (chances?: { toNull?: number; toItself?: number }) => (random: Random, size: number) =>
  linked(random, random.positive(size), chances);

export default functionExercise({
  title: 'Copy a list with extra links',
  topic: 'Lists',
  difficulty: 'medium',
  order: 156,

  name: 'copyRandomList',
  parameters: { head: list },
  returns: list,
  demands: ['no-shared-node', 'keeps-input'],

  generate: (random, size) =>
    linked(random, random.chance(0.5) ? random.distinct(size) : random.numbers(size), {
      toNull: random.pick([0, 0.3]),
      toItself: random.pick([0, 0.2]),
    }),
  traits: { 'a value is 0 or negative': ({ head }) => listNodes(head).some(({ val }) => val <= 0) },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'links forwards and backwards',
      points: 30,
      cases: { generated: 45, with: [], from: positive() },
    },
    {
      name: 'links that are null',
      points: 10,
      cases: {
        generated: 20,
        with: ['a random link is null'],
        from: positive({ toNull: 0.4 }),
        including: [{ head: [[1, null]] }],
      },
    },
    {
      name: 'a link from a node to itself',
      points: 10,
      cases: {
        generated: 20,
        with: ['a random link leads to its own node'],
        from: positive({ toItself: 0.4 }),
        including: [{ head: [[1, 0]] }],
      },
    },
    {
      name: 'repeated values',
      points: 15,
      cases: {
        generated: 25,
        with: ['two values are equal'],
        from: (random, size) =>
          linked(
            random,
            random.array(size, () => random.int(1, 3)),
          ),
      },
    },
    { name: 'the empty list', points: 5, cases: { generated: 1, with: ['the list is empty'] } },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: { generated: 15, with: ['a value is 0 or negative'] },
    },
    { name: 'a long list', points: 10, cases: (random) => [positive()(random, 1000)] },
    { name: 'all kinds mixed', points: 5, cases: { generated: 40 } },
  ],
});
