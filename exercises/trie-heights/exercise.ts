import { functionExercise, t, type Random } from 'treegrade/kit';

/** Words of which none begins with another, which `generate` seldom gives. */
const separate = (letters: string) => (random: Random, size: number) => {
  const words = [...new Set(random.words(size, { letters }))];
  return { root: words.filter((word) => !words.some((other) => other !== word && other.startsWith(word))) };
};

function hasOtherCharacter({ children }: TrieNode): boolean {
  return [...children].some(([character, child]) => /[^a-z]/.test(character) || hasOtherCharacter(child));
}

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
  traits: {
    'a word has a character other than a to z': ({ root }) => hasOtherCharacter(root),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'words that each end at a leaf',
      points: 35,
      cases: { generated: 40, with: [], from: separate('abc') },
    },
    {
      name: 'a word that begins with another',
      points: 15,
      cases: { generated: 30, with: ['one word begins with another'] },
    },
    { name: 'the empty trie', points: 5, cases: { generated: 1, with: ['the trie is empty'] } },
    {
      name: 'a single word',
      points: 5,
      cases: { generated: 6, with: ['the trie has only one word'], from: separate('abc') },
    },
    {
      name: 'a word of one letter',
      points: 5,
      cases: { generated: 10, with: ['a word has only one letter'], from: separate('abcdef') },
    },
    {
      name: 'characters other than a to z',
      points: 10,
      cases: {
        generated: 15,
        with: ['a word has a character other than a to z'],
        from: separate('aZ0é🌳🌲'),
      },
    },
    {
      name: 'large tries',
      points: 10,
      cases: (random) => [
        { root: random.words(350, { letters: 'abcdefghijklmnopqrstuvwxyz', maxLength: 6 }) },
        { root: ['ab'.repeat(150), 'ab'.repeat(75), `${'ab'.repeat(100)}c`] },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          { root: [] },
          { root: ['a'] },
          { root: ['a', 'aa', 'aaa'] },
          { root: ['long', 'm', 'no'] },
          { root: ['m', 'long', 'no'] },
          { root: ['m', 'no', 'long'] },
          { root: ['a🌳', 'a🌲b', 'A', '0é'] },
        ],
      },
    },
  ],
});
