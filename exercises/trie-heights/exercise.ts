import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Heights in a trie',
  topic: 'Tries',
  difficulty: 'medium',
  order: 520,

  name: 'setHeights',
  parameters: { root: t.trie() },
  returns: t.nothing(),
  requires: { 'no word is empty': ({ root }) => !root.isWord },

  generate: (random, size) => ({
    root: random.words(Math.ceil(size / 2), { maxLength: size < 32 ? 4 : 8 }),
  }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: ['a'] },
        { root: ['a', 'aa', 'aaa'] },
        { root: ['long', 'm', 'no'] },
        { root: ['m', 'long', 'no'] },
        { root: ['m', 'no', 'long'] },
        { root: ['a🌳', 'a🌲b', 'A', '0é'] },
      ],
    },
    { name: 'random tries', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large tries',
      points: 20,
      cases: (random) => [
        { root: random.words(350, { letters: 'abcdefghijklmnopqrstuvwxyz', maxLength: 6 }) },
        { root: ['ab'.repeat(150), 'ab'.repeat(75), `${'ab'.repeat(100)}c`] },
      ],
    },
  ],
});
