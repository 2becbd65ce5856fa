import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

const characters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const operations = {
  add: op.method([t.string({ characters, minLength: 1 })]),
  suggest: op.method([t.string({ characters }), t.integer({ min: 0 })], t.array(t.string())),
};
type Steps = Step<typeof operations>[];

class WordCounts {
  counts = new Map<string, number>();
  add = (word: string) => this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
  suggest = (prefix: string, k: number) =>
    [...this.counts.keys()]
      .filter((word) => word.startsWith(prefix))
      .sort()
      .sort((a, b) => this.counts.get(b)! - this.counts.get(a)!)
      .slice(0, k);
}

function addThenAsk(words: string[], prefixes: string[], k: number): Steps {
  return [
    ...words.map((word): Steps[number] => ['add', word]),
    ...prefixes.map((prefix): Steps[number] => ['suggest', prefix, k]),
  ];
}

/** Each prefix fits only a word or two, so a scan of all the words is nearly all waste. */
function narrowQuestions(random: Random): Steps {
  const words = random.array(600, () => random.array(5, () => random.pick([...'abcdefgh'])).join(''));
  const prefixes = random.array(1400, () => random.pick(words).slice(0, random.int(3, 5)));
  return addThenAsk(words, prefixes, 2);
}

export default classExercise({
  title: 'Autocomplete',
  topic: 'Tries',
  difficulty: 'hard',
  order: 540,

  name: 'Autocomplete',
  operations,
  model: WordCounts,
  budgets: {
    // So much for each call, and for each letter that is added or that lies in a word which fits a prefix.
    steps(steps: Steps) {
      const words: string[] = [];
      let letters = 0;
      for (const [name, text] of steps) {
        if (name === 'add') words.push(text);
        letters +=
          name === 'add' ? text.length : words.filter((word) => word.startsWith(text)).join('').length;
      }
      return 50_000 + 100 * steps.length + 12 * letters;
    },
  },

  generate(random, size) {
    const letters = size < 32 ? random.pick(['ab', 'ab', 'abc', 'aB']) : characters;
    const words = random.words(Math.max(1, size), { letters, maxLength: size < 32 ? 3 : 8 });
    return words.map((word, index): Steps[number] =>
      index < words.length - 1 && random.chance(0.75)
        ? ['add', word]
        : ['suggest', word.slice(0, size < 32 ? random.int(0, 2) : 4), random.pick([0, 1, 2, 2, 3, 3, 9, 9])],
    );
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 25,
      cases: [
        addThenAsk([], ['', 'a'], 1),
        addThenAsk(['a'], ['', 'a', 'aa', 'A'], 5e9),
        addThenAsk(['to', 'top', 'top', 'toy', 'ta', 'ta'], ['t', 'to', 'top', 'o'], 3),
        addThenAsk(['ant', 'Zoo', 'Ant', '9', '10', 'an', 'b'], ['', 'a', 'A'], 9),
        addThenAsk([...'a'.repeat(9), ...'b'.repeat(10), 'c', 'c'], [''], 2),
        addThenAsk(['constructor', 'toString', 'toString'], ['', 'constructor', 'valueOf'], 2),
        addThenAsk([...characters].reverse(), [''], 60),
        addThenAsk(['ab'.repeat(50), 'ab'.repeat(25)], ['a', 'ab'.repeat(50)], 2),
        [...addThenAsk(['ab', 'ac'], ['a'], 1), ...addThenAsk(['ac'], ['a'], 1), ['suggest', 'a', 2]],
      ],
    },
    { name: 'random operations', points: 35, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'quick among many words',
      points: 30,
      budgeted: true,
      cases: (random) => [narrowQuestions(random)],
    },
  ],
});
