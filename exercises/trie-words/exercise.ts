import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'List the words of a trie',
  topic: 'Tries',
  difficulty: 'easy',
  order: 510,
  fixTheBug: true,

  name: 'words',
  parameters: { root: t.trie() },
  returns: t.unordered(t.string()),
  demands: ['input-unchanged'],
  requires: { 'no word is empty': ({ root }) => !root.isWord },

  generate: (random, size) => ({
    root: random.words(Math.ceil(size / 2), {
      letters: random.pick(['ab', 'abc', 'abc', 'abc', 'aZ🌳']),
      maxLength: size < 32 ? 4 : 8,
    }),
  }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: ['a'] },
        { root: ['a', 'aa', 'aaa', 'aaaa'] },
        { root: ['sun', 'sunflower', 's'] },
        { root: ['bat', 'cat', 'tab'] },
        { root: ['a🌳', 'a🌲', 'ab', '🌳é'] },
        { root: ['0', '10', 'A', 'a', 'a b', 'a,b', 'constructor'] },
      ],
    },
    { name: 'random tries', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large tries',
      points: 20,
      cases: (random) => [
        { root: random.words(350, { letters: 'abcdefghijklmnopqrstuvwxyz', maxLength: 6 }) },
        { root: ['ab'.repeat(150), 'ab'.repeat(75), `${'ab'.repeat(149)}c`] },
      ],
    },
  ],
});
