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

/** Words of one length, so that none begins with another, and then `more` calls about one that is stored. */
const plainThen =
  (more: (stored: string, random: Random) => Steps) =>
  (random: Random, size: number): Steps => {
    const [letters, length] = [random.pick(['ab', 'abc', 'amz']), random.int(3, 4)];
    const anyWord = () => random.array(length, () => random.pick([...letters])).join('');
    const stored = [...new Set(random.array(1 + (size >> 2), anyWord))];
    const calls = stored.flatMap((text): Steps => [
      ['insert', text],
      ['startsWith', text.slice(0, random.int(1, length - 1))],
    ]);
    return [
      ...calls,
      ...more(random.pick(stored), random),
      ...stored.map((text): Steps[number] => ['search', text]),
    ];
  };

/** A question about a call, with the words that were stored before it. */
type CallTest = (name: string, text: string, stored: string[]) => boolean;

function callsWhere(holds: CallTest, steps: Steps): Steps {
  const stored: string[] = [];
  return steps.filter(([name, text]) => {
    const isKept = holds(name, text, stored);
    if (name === 'insert') stored.push(text);
    return isKept;
  });
}

const someCall = (holds: CallTest) => (steps: Steps) => callsWhere(holds, steps).length > 0;
const without = (holds: CallTest, steps: Steps) => callsWhere((...call) => !holds(...call), steps);
const continues = (longer: string, shorter: string) => longer !== shorter && longer.startsWith(shorter);

// These are the only two ways to the answer false. No case has both, so that a slip in one leaves the other's points.
const stopsShort: CallTest = (name, text, stored) =>
  name === 'search' && !stored.includes(text) && stored.some((other) => continues(other, text));
const meetsMissingLetter: CallTest = (name, text, stored) =>
  name !== 'insert' && !stored.some((other) => other.startsWith(text));

const anyCalls = (random: Random, size: number) =>
  mixed(random, random.words(Math.max(1, size), { letters: random.pick(['ab', 'abc', 'amz']) }));

const manyAndLong = (random: Random) => [
  mixed(random, random.words(1000, { letters: ALPHABET, maxLength: 8 })),
  insertThenAsk(['ab'.repeat(500)], ['ab'.repeat(499), `${'ab'.repeat(499)}aa`]),
];

const TRICKY = [
  insertThenAsk(['a'], ['aa', 'b']),
  insertThenAsk(['tea', 'team', 't'], ['te', 'teams', 'eam', 'm']),
  insertThenAsk(['moon', 'moon'], ['mon', 'moo', 'mooon', 'noom']),
  insertThenAsk(['ab', 'cd'], ['ad', 'cb', 'abcd']),
  insertThenAsk([...ALPHABET], ['az', 'za']),
  // Every plain object seems to have this key.
  insertThenAsk(['con'], ['constructor']),
  insertThenAsk(['constructor', 'end'], ['construct', 'length']),
];

const mixedWithout = (holds: CallTest, more: (random: Random) => Steps[] = () => []) => ({
  generated: 40,
  from: (random: Random, size: number) =>
    without(holds, [['insert', random.pick(['ab', 'aba', 'am'])], ...anyCalls(random, size)]),
  including: (random: Random) => [...TRICKY, ...more(random)].map((steps) => without(holds, steps)),
});

export default classExercise({
  title: 'Build a trie',
  topic: 'Tries',
  difficulty: 'medium',
  libraries: true,
  order: 500,

  name: 'Trie',
  operations,
  model: class {
    words: string[] = [];
    insert = (text: string) => this.words.push(text);
    search = (text: string) => this.words.includes(text);
    startsWith = (prefix: string) => this.words.some((text) => text.startsWith(prefix));
  },

  generate: anyCalls,
  traits: {
    'search is given only the beginning of a word': someCall(stopsShort),
    'a question meets a missing letter': someCall(meetsMissingLetter),
    'one stored word begins with another': someCall(
      (name, text, stored) =>
        name === 'insert' && stored.some((other) => continues(other, text) || continues(text, other)),
    ),
    'startsWith is given a whole word': someCall(
      (name, text, stored) => name === 'startsWith' && stored.includes(text),
    ),
    'a question goes past the end of a word': someCall(
      (name, text, stored) =>
        name !== 'insert' &&
        stored.some((other) => continues(text, other)) &&
        !stored.some((other) => other.startsWith(text)),
    ),
    'a word is inserted again': someCall((name, text, stored) => name === 'insert' && stored.includes(text)),
    'a stored word has only one letter': someCall((name, text) => name === 'insert' && text.length === 1),
    'the trie is asked while it is empty': someCall(
      (name, _, stored) => name !== 'insert' && stored.length === 0,
    ),
    'no stored word has the first letter that is asked for': someCall(
      (name, text, stored) =>
        name !== 'insert' && stored.length > 0 && stored.every((other) => other[0] !== text[0]),
    ),
  },
  groups: [
    { name: 'examples', points: 12, credit: 'by-case', cases: 'examples' },
    {
      name: 'storing words and finding them',
      points: 7,
      cases: { generated: 30, with: [], from: plainThen(() => []) },
    },
    {
      name: 'searching for the beginning of a word',
      points: 21,
      cases: {
        generated: 15,
        with: ['search is given only the beginning of a word'],
        from: plainThen((stored, random) => [['search', stored.slice(0, -random.int(1, 2))]]),
      },
    },
    {
      name: 'a word that begins with another',
      points: 4,
      cases: {
        generated: 20,
        with: ['one stored word begins with another'],
        from: plainThen((stored, random) => {
          const other = random.pick([stored.slice(0, -1), `${stored}a`, `${stored}ba`]);
          return [
            ['insert', other],
            ['search', other],
          ];
        }),
      },
    },
    {
      name: 'a whole word as a prefix',
      points: 3,
      cases: {
        generated: 8,
        with: ['startsWith is given a whole word'],
        from: plainThen((stored) => [['startsWith', stored]]),
      },
    },
    {
      name: 'a letter that is missing',
      points: 12,
      cases: {
        generated: 25,
        with: ['a question meets a missing letter'],
        from: plainThen((stored, random) => {
          const at = random.int(1, stored.length - 1);
          const other = stored.slice(0, at) + random.pick([...'abcmz']) + stored.slice(at + 1);
          return [
            ['search', other],
            ['startsWith', other],
          ];
        }),
      },
    },
    {
      name: 'asking past the end of a word',
      points: 5,
      cases: {
        generated: 8,
        with: ['a question goes past the end of a word', 'a question meets a missing letter'],
        from: plainThen((stored) => [
          ['search', `${stored}a`],
          ['startsWith', `${stored}a`],
        ]),
      },
    },
    {
      name: 'a word inserted twice',
      points: 3,
      cases: {
        generated: 8,
        with: ['a word is inserted again'],
        from: plainThen((stored) => [['insert', stored]]),
      },
    },
    {
      name: 'a word of one letter',
      points: 3,
      cases: {
        generated: 5,
        with: ['a stored word has only one letter'],
        from: plainThen(() => [
          ['insert', 'i'],
          ['search', 'i'],
        ]),
      },
    },
    {
      name: 'a first letter that no word has',
      points: 5,
      cases: {
        generated: 8,
        with: ['no stored word has the first letter that is asked for', 'a question meets a missing letter'],
        from: plainThen((stored) => [
          ['search', `x${stored}`],
          ['startsWith', 'x'],
        ]),
      },
    },
    {
      name: 'the empty trie',
      points: 5,
      cases: {
        with: ['the trie is asked while it is empty', 'a question meets a missing letter'],
        including: [insertThenAsk([], ['a', 'z']), insertThenAsk([], ['oak'])],
      },
    },
    {
      name: 'many words and long words',
      points: 10,
      cases: (random) => manyAndLong(random).map((steps) => without(meetsMissingLetter, steps)),
    },
    { name: 'all kinds mixed, with no letter missing', points: 5, cases: mixedWithout(meetsMissingLetter) },
    {
      name: 'all kinds mixed, with letters missing',
      points: 5,
      cases: mixedWithout(stopsShort, manyAndLong),
    },
  ],
});
