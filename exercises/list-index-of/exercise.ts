import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

type Key = { name: string; part: number };

const keyType = t.record({ name: t.string(), part: t.integer() });
const key = (name: string, part: number): Key => ({ name, part });

/** For each node, how many of its two fields agree with the wanted key. */
const agreement = (head: ListNode<Key> | null, { name, part }: Key): number[] =>
  listNodes(head).map(({ val }) => Number(val.name === name) + Number(val.part === part));

/** No two keys share a name or a part. The wanted one may be missing. */
function unlike(random: Random, size: number) {
  const keys = random.positive(size + 1).map((part) => key(`item ${part}`, part));
  return { head: keys.slice(1), key: random.pick(keys) };
}

/** The same, with one more key that is made from the wanted one. */
const withExtra = (extra: (random: Random, wanted: Key) => Key) => (random: Random, size: number) => {
  const { head, key } = unlike(random, size);
  return { head: random.shuffle([...head, extra(random, key)]), key };
};

export default functionExercise({
  title: 'Find a key in a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 110,
  fixTheBug: true,

  name: 'indexOf',
  parameters: { head: t.list(keyType), key: keyType },
  returns: t.number(),
  demands: ['input-unchanged'],

  generate(random, size) {
    // Few names and parts make half matches common. "a1" with 1 and "a" with 11 read alike when joined.
    const names = random.pick([
      ['a', 'b'],
      ['a', 'b', 'c'],
      ['a', 'a1'],
      ['a', 'A', ''],
    ]);
    const parts = random.pick([
      [1, 2],
      [1, 11],
      [-1, 0, 1],
    ]);
    const head = random.array(size, () => key(random.pick(names), random.pick(parts)));
    return { head, key: key(random.pick(names), random.pick(parts)) };
  },
  traits: {
    'the first node matches': ({ head, key }) => agreement(head, key)[0] === 2,
    'only the last node matches'({ head, key }) {
      const fields = agreement(head, key);
      return head !== null && fields.indexOf(2) === fields.length - 1;
    },
    'no node matches': ({ head, key }) => head !== null && !agreement(head, key).includes(2),
    'several nodes match': ({ head, key }) => agreement(head, key).filter((count) => count === 2).length > 1,
    'a key matches only half-way': ({ head, key }) =>
      // Nodes after the first match make no difference.
      agreement(head, key).find((count) => count > 0) === 1,
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'one match in the middle', points: 25, cases: { generated: 30, with: [], from: unlike } },
    { name: 'the empty list', points: 5, cases: { generated: 2, with: ['the list is empty'], from: unlike } },
    {
      name: 'a match in the first node',
      points: 5,
      cases: { generated: 12, maxSize: 8, with: ['the first node matches'], from: unlike },
    },
    {
      name: 'a match in the last node',
      points: 5,
      cases: { generated: 12, maxSize: 8, with: ['only the last node matches'], from: unlike },
    },
    {
      name: 'a key that is not there',
      points: 10,
      cases: { generated: 12, maxSize: 8, with: ['no node matches'], from: unlike },
    },
    {
      name: 'several matches',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 8,
        with: ['several nodes match'],
        from: withExtra((_, wanted) => wanted),
      },
    },
    {
      name: 'keys that match only half-way',
      points: 15,
      cases: {
        generated: 25,
        maxSize: 8,
        with: ['a key matches only half-way'],
        from: withExtra((random, { name, part }) => random.pick([key(name, part + 100), key('other', part)])),
      },
    },
    {
      name: 'long lists',
      points: 10,
      cases(random) {
        const head = random.array(1000, (index) => key(`item ${index % 40}`, 1 + Math.floor(index / 40)));
        return [
          { head, key: head[999] },
          { head: head.slice(0, 300), key: head[300] },
        ];
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 60,
        maxSize: 12,
        including: [
          { head: [], key: key('', 0) },
          { head: [key('', 0)], key: key('', 0) },
          { head: [key('a', 1), key('b', 2)], key: key('a', 2) },
          { head: [key('a', 1), key('b', 2), key('b', 2)], key: key('b', 2) },
          { head: [key('a1', 1), key('a', 11)], key: key('a', 11) },
          { head: [key('a-', 1), key('a', -1)], key: key('a', -1) },
          { head: [key('Nut', 1), key('nuts', 1), key('nu', 1), key('nut', 1)], key: key('nut', 1) },
          { head: [key('a', 0), key('a', 2 ** 32)], key: key('a', 2 ** 32) },
        ],
      },
    },
  ],
});
