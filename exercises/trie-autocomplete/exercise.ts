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

/** As large, but each prefix fits just one word and stops short of its end, so that only the steps can go wrong. */
function plainNarrowQuestions(random: Random): Steps {
  const letters = [...'abcdefghi'];
  const stems = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const words = random
    .shuffle(stems)
    .slice(0, 600)
    .map((stem) => stem + random.pick(letters) + random.pick(letters));
  const prefixes = random.array(1400, () => random.pick(words).slice(0, random.int(3, 4)));
  return addThenAsk(words, prefixes, 1);
}

/** The calls of `generate` nearly always have several traits at once. These have each only now and then. */
function plainer(random: Random, size: number): Steps {
  const letters = random.chance(0.25) ? 'aB1' : 'abc';
  const anyWord = () => random.pick(['a', 'a', 'b']) + random.pick([...letters]) + random.pick([...letters]);
  const words = [...new Set(random.array(2 + (size >> 3), anyWord))];
  if (random.chance(0.2)) words.splice(random.int(0, words.length), 0, random.pick(words).slice(0, 2));
  const hasTies = random.chance(0.3);
  const uses = words.flatMap((word, index) =>
    random.array(hasTies ? random.int(1, 2) : index + 1, () => word),
  );
  const word = random.pick(words);
  const prefix = random.chance(0.7)
    ? word.slice(0, random.pick([1, 1, 2]))
    : random.pick(['', word, `${word[0]}x`]);
  const fitting = Math.max(1, words.filter((other) => other.startsWith(prefix)).length);
  const k = random.chance(0.8)
    ? random.pick([fitting, random.int(1, fitting)])
    : random.pick([0, fitting + 2]);
  const later = random.chance(0.15) ? addThenAsk(Array<string>(4).fill(words[0]), [prefix], k) : [];
  return [...addThenAsk(random.shuffle(uses), [prefix], k), ...later];
}

/** Asks of each `suggest`, with the counts of the words that fit its prefix. */
const someSuggest =
  (holds: (fitting: Map<string, number>, prefix: string, k: number) => boolean) => (steps: Steps) => {
    const model = new WordCounts();
    return steps.some(([name, text, k]) => {
      if (name === 'suggest')
        return holds(new Map([...model.counts].filter(([word]) => word.startsWith(text))), text, k);
      model.add(text);
      return false;
    });
  };

export default classExercise({
  title: 'Autocomplete',
  topic: 'Tries',
  difficulty: 'hard',
  libraries: true,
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
  traits: {
    'two words that fit were added equally often': someSuggest(
      (fitting) => new Set(fitting.values()).size < fitting.size,
    ),
    'a word has a capital or a digit': (steps) =>
      steps.some(([name, text]) => name === 'add' && /[^a-z]/.test(text)),
    'one word that fits begins with another': someSuggest((fitting) =>
      [...fitting.keys()].sort().some((word, at, words) => words[at + 1]?.startsWith(word)),
    ),
    'the prefix is a whole word': someSuggest((fitting, prefix) => fitting.has(prefix)),
    'the prefix is empty': someSuggest((_, prefix) => prefix === ''),
    'no word fits': someSuggest((fitting) => fitting.size === 0),
    'some words fit, but fewer than k': someSuggest((fitting, _, k) => fitting.size > 0 && fitting.size < k),
    'k is 0': someSuggest((_, __, k) => k === 0),
    'a word is added after a suggestion': (steps) =>
      steps.some(([name], at) => name === 'add' && steps[at - 1]?.[0] === 'suggest'),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'the most used words first', points: 15, cases: { generated: 25, with: [], from: plainer } },
    {
      name: 'words added equally often',
      points: 5,
      cases: { generated: 15, with: ['two words that fit were added equally often'], from: plainer },
    },
    {
      name: 'ties with capitals and digits',
      points: 5,
      cases: {
        generated: 8,
        with: ['two words that fit were added equally often', 'a word has a capital or a digit'],
        from: plainer,
        including: [addThenAsk(['tan', 'tZo', 'tAn', 't9', 't10'], ['t'], 5)],
      },
    },
    {
      name: 'a word that begins with another',
      points: 5,
      cases: { generated: 12, with: ['one word that fits begins with another'], from: plainer },
    },
    {
      name: 'a prefix that is a whole word',
      points: 5,
      cases: { generated: 8, with: ['the prefix is a whole word'], from: plainer },
    },
    {
      name: 'the empty prefix',
      points: 5,
      cases: { generated: 8, with: ['the prefix is empty'], from: plainer },
    },
    {
      name: 'a prefix that no word fits',
      points: 5,
      cases: { generated: 5, with: ['no word fits'], from: plainer },
    },
    {
      name: 'fewer words than k',
      points: 5,
      cases: { generated: 8, with: ['some words fit, but fewer than k'], from: plainer },
    },
    { name: 'a k of 0', points: 5, cases: { generated: 4, with: ['k is 0'], from: plainer } },
    {
      name: 'adding after a suggestion',
      points: 5,
      cases: { generated: 8, with: ['a word is added after a suggestion'], from: plainer },
    },
    {
      name: 'quick among many words',
      points: 30,
      budgeted: true,
      cases: (random) => [plainNarrowQuestions(random)],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 55,
        including: (random) => [
          addThenAsk([], ['', 'a'], 1),
          addThenAsk(['a'], ['', 'a', 'aa', 'A'], 5e9),
          addThenAsk(['to', 'top', 'top', 'toy', 'ta', 'ta'], ['t', 'to', 'top', 'o'], 3),
          addThenAsk(['ant', 'Zoo', 'Ant', '9', '10', 'an', 'b'], ['', 'a', 'A'], 9),
          addThenAsk([...'a'.repeat(9), ...'b'.repeat(10), 'c', 'c'], [''], 2),
          addThenAsk(['constructor', 'toString', 'toString'], ['', 'constructor', 'valueOf'], 2),
          addThenAsk([...characters].reverse(), [''], 60),
          addThenAsk(['ab'.repeat(50), 'ab'.repeat(25)], ['a', 'ab'.repeat(50)], 2),
          [...addThenAsk(['ab', 'ac'], ['a'], 1), ...addThenAsk(['ac'], ['a'], 1), ['suggest', 'a', 2]],
          narrowQuestions(random),
        ],
      },
    },
  ],
});
