import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

const operations = {
  set: op.method([t.string(), t.number()]),
  get: op.method([t.string()], t.optional(t.number())),
  entries: op.method([], t.iterable(t.tuple(t.string(), t.number()), { unordered: true })),
};
type Steps = Step<typeof operations>[];

interface MapNode {
  children: Map<string, MapNode>;
  value?: unknown;
}

function mixed(random: Random, keys: string[]): Steps {
  return keys.map((key, index) => {
    if (random.chance(index === 0 ? 0.9 : 0.5))
      return ['set', key, random.pick([0, random.int(-9, 9), index + 1])];
    return random.chance(Math.min(0.4, 5 / keys.length)) ? ['entries'] : ['get', key];
  });
}

function setThenAsk(keys: string[], numbers: number[], others: string[]): Steps {
  return [
    ...keys.map((key, index): Steps[number] => ['set', key, numbers[index]]),
    ...[...others, ...keys].map((key): Steps[number] => ['get', key]),
    ['entries'],
  ];
}

/** The calls of `generate` nearly always have several traits at once. These have each only now and then. */
function plainer(random: Random, size: number): Steps {
  const letters = [...(random.chance(0.2) ? 'é🌳🌲' : 'abc')];
  const anyKey = () => random.array(3, () => random.pick(letters)).join('');
  const keys = [...new Set(random.array(1 + (size >> 2), anyKey))];
  const [first, second] = keys[0];
  const near = [first, first + second, `${keys[0]}a`];
  if (random.chance(0.5)) keys.push(random.pick(['', keys[0], random.pick(near)]));
  const numbers = keys.map(() => random.int(1, 99));
  if (random.chance(0.2)) numbers[0] = random.pick([0, 0, -7]);
  return setThenAsk(
    random.shuffle(keys),
    numbers,
    random.chance(0.2) ? [random.pick([anyKey(), ...near])] : [],
  );
}

const keysIn = (steps: Steps) => steps.flatMap(([name, key]) => (name === 'set' ? [key] : []));

/** Whether a node's other fields spell the key, as a string or as an array of letters, however they wrap it. */
function storesKey(node: MapNode, key: string): boolean {
  const held = new Set<unknown>(Object.values(node).filter((field) => field !== node.children));
  for (const field of held) {
    if (field === key) return true;
    // A link to another node, such as the parent, is that node's business.
    if (typeof field !== 'object' || field === null || 'children' in field) continue;
    if (Array.isArray(field) && field.every((part) => typeof part === 'string')) held.add(field.join(''));
    for (const part of field instanceof Map || field instanceof Set ? field : Object.values(field))
      held.add(part);
  }
  return false;
}

function flawIn(root: MapNode, numbers: Map<string, number>): string | undefined {
  const nodes = new Map([['', root]]);
  for (const [prefix, node] of nodes) {
    const place = `The node for ${JSON.stringify(prefix)}`;
    if ((node.value ?? undefined) !== numbers.get(prefix))
      return `${place} should have the value ${numbers.get(prefix)}.`;
    // A node may well know its own letter.
    if ([...prefix].length > 1 && storesKey(node, prefix)) return `${place} stores that whole key.`;
    for (const [letter, child] of node.children) {
      if (!/^\P{Surrogate}$/u.test(letter))
        return `${place} has a child under ${JSON.stringify(letter)}, which is not one whole character.`;
      nodes.set(prefix + letter, child);
    }
  }
  const missing = [...numbers.keys()].find((key) => !nodes.has(key));
  return missing === undefined ? undefined : `The trie in root has no node for ${JSON.stringify(missing)}.`;
}

export default classExercise({
  title: 'A map in a trie',
  topic: 'Tries',
  difficulty: 'medium',
  libraries: true,
  order: 530,

  name: 'TrieMap',
  operations,
  state: { root: t.trie() },
  model: class {
    numbers = new Map<string, number>();
    set = (key: string, n: number) => this.numbers.set(key, n);
    get = (key: string) => this.numbers.get(key);
    entries = () => [...this.numbers];
  },
  check: ({ state, model }) => flawIn(state.root, model.numbers),

  generate(random, size) {
    const letters = random.pick(['ab', 'abc', 'a🌳', 'é🌳🌲']);
    const keys = random.words(Math.max(1, size), { letters, maxLength: random.pick([1, 2, 3, 4]) });
    return mixed(
      random,
      keys.map((key) => (random.chance(0.08) ? '' : key)),
    );
  },
  traits: {
    'one stored key begins with another': (steps) =>
      [...new Set(keysIn(steps))].sort().some((key, at, keys) => key !== '' && keys[at + 1]?.startsWith(key)),
    'get is given a key that is not there': (steps) =>
      steps[0]?.[0] === 'set' &&
      steps.some(([name, key], at) => name === 'get' && !keysIn(steps.slice(0, at)).includes(key)),
    'a number is 0 or negative': (steps) => steps.some(([, , n = 1]) => n <= 0),
    'a key has a character such as "🌳"': (steps) =>
      steps.some(([, key = '']) => [...key].length < key.length),
    'the map is read while it is empty': (steps) => steps[0]?.[0] !== 'set',
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'setting, getting and listing keys',
      points: 25,
      cases: { generated: 25, with: [], from: plainer },
    },
    {
      name: 'a key that begins with another',
      points: 10,
      cases: { generated: 15, with: ['one stored key begins with another'], from: plainer },
    },
    {
      name: 'a key that is not there',
      points: 10,
      cases: { generated: 15, with: ['get is given a key that is not there'], from: plainer },
    },
    {
      name: 'replacing a number',
      points: 5,
      cases: { generated: 10, with: ['set is called twice with the same first argument'], from: plainer },
    },
    {
      name: 'numbers that are 0 or negative',
      points: 10,
      cases: { generated: 12, with: ['a number is 0 or negative'], from: plainer },
    },
    {
      name: 'characters such as 🌳',
      points: 10,
      cases: { generated: 12, with: ['a key has a character such as "🌳"'], from: plainer },
    },
    {
      name: 'the empty key',
      points: 5,
      cases: { generated: 8, with: ['an argument is the empty string'], from: plainer },
    },
    {
      name: 'the empty map',
      points: 5,
      cases: { with: ['the map is read while it is empty'], including: [setThenAsk([], [], ['a', 'oak'])] },
    },
    {
      name: 'many keys and long keys',
      points: 5,
      cases: (random) => [
        mixed(random, random.words(400, { letters: 'abcdefgh木🌳', maxLength: 6 })),
        setThenAsk(['a🌳'.repeat(100), 'a🌳'.repeat(50)], [1, 2], ['a🌳'.repeat(99)]),
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 55,
        maxSize: 14,
        including: [
          setThenAsk([], [], ['', 'a']),
          setThenAsk(['', 'a'], [0, 0], ['aa']),
          setThenAsk(['moon', 'moo', 'moon'], [1, 2, 0], ['', 'mo', 'moons']),
          setThenAsk(['a', 'A', ' a', '10'], [5e9, -5e9, 0.25, -1], ['1', ' ']),
          setThenAsk(['__proto__', 'value'], [1, 2], ['constructor', 'children']),
          // One accent written in two ways, and one picture made of three code points.
          setThenAsk(['\u00e9', 'e\u0301', '👩\u200d🌾', '木🌳𝒳'], [1, 2, 3, 4], ['e', '👩', '木🌲']),
        ],
      },
    },
  ],
});
