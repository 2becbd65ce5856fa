import { functionExercise, t } from 'treegrade/kit';

const keyType = t.record({ name: t.string(), part: t.integer() });
const key = (name: string, part: number): { name: string; part: number } => ({ name, part });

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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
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
    { name: 'random lists', points: 40, cases: { generated: 150, maxSize: 12 } },
    {
      name: 'long lists',
      points: 20,
      cases(random) {
        const head = random.array(1000, (index) => key(`item ${index % 40}`, Math.floor(index / 40)));
        return [
          { head, key: head[999] },
          { head: head.slice(0, 300), key: head[300] },
        ];
      },
    },
  ],
});
