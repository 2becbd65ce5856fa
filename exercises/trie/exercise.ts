import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const word = t.string({ characters: ALPHABET, minLength: 1 });
const operations = {
  insert: op.method([word]),
  search: op.method([word], t.boolean()),
  startsWith: op.method([word], t.boolean()),
};
type Steps = Step<typeof operations>[];

function mixed(random: Random, words: string[]): Steps {
  return words.map((text, index) => [
    random.chance(index === 0 ? 0.9 : 0.35) ? 'insert' : random.pick(['search', 'search', 'startsWith']),
    text,
  ]);
}

function insertThenAsk(stored: string[], others: string[]): Steps {
  const questions = [...stored, ...others].flatMap((text): Steps => [
    ['search', text],
    ['startsWith', text],
  ]);
  return [...stored.map((text): Steps[number] => ['insert', text]), ...questions];
}

export default classExercise({
  title: 'Build a trie',
  topic: 'Tries',
  difficulty: 'medium',
  order: 500,

  name: 'Trie',
  operations,
  model: class {
    words: string[] = [];
    insert = (text: string) => this.words.push(text);
    search = (text: string) => this.words.includes(text);
    startsWith = (prefix: string) => this.words.some((text) => text.startsWith(prefix));
  },

  generate: (random, size) =>
    mixed(random, random.words(Math.max(1, size), { letters: random.pick(['ab', 'abc', 'amz']) })),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        insertThenAsk(['a'], ['aa', 'b']),
        insertThenAsk([], ['a', 'z']),
        insertThenAsk(['tea', 'team', 't'], ['te', 'teams', 'eam', 'm']),
        insertThenAsk(['moon', 'moon'], ['mon', 'moo', 'mooon', 'noom']),
        insertThenAsk(['ab', 'cd'], ['ad', 'cb', 'abcd']),
        insertThenAsk([...ALPHABET], ['az', 'za']),
        // Every plain object seems to have this key.
        insertThenAsk(['con'], ['constructor']),
        insertThenAsk(['constructor', 'end'], ['construct', 'length']),
      ],
    },
    { name: 'random operations', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'many words and long words',
      points: 20,
      cases: (random) => [
        mixed(random, random.words(1000, { letters: ALPHABET, maxLength: 8 })),
        insertThenAsk(['ab'.repeat(500)], ['ab'.repeat(499), `${'ab'.repeat(499)}aa`]),
      ],
    },
  ],
});
