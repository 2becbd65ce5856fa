import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

const number = t.integer({ min: 0, max: 10_000 });
const operations = {
  new: op.method([t.integer({ min: 1, max: 3000 })]),
  get: op.method([number], t.number()),
  put: op.method([number, number]),
};
type Steps = Step<typeof operations>[];

/** The pairs in order of use, oldest first. */
class Model {
  pairs: [key: number, value: number][] = [];
  constructor(readonly capacity: number) {}
  has = (key: number): boolean => this.pairs.some(([other]) => other === key);
  get(key: number): number {
    const pair = this.pairs.find(([other]) => other === key);
    if (pair) this.put(...pair);
    return pair?.[1] ?? -1;
  }
  put(key: number, value: number): void {
    this.pairs = this.pairs.filter(([other]) => other !== key);
    if (this.pairs.push([key, value]) > this.capacity) this.pairs.shift();
  }
}

/** Whether a new key is put into a full cache after `get` has found a key. */
function dropsAfterGet([[, capacity], ...calls]: Steps): boolean {
  const held = new Set<number>();
  let found = false;
  return calls.some(([name, key]) => {
    if (name === 'get') found ||= held.has(key);
    if (name !== 'put' || held.has(key)) return false;
    if (held.add(key).size <= capacity) return false;
    held.delete(held.values().next().value!);
    return found;
  });
}

function putsAgain([[, capacity], ...calls]: Steps): boolean {
  const model = new Model(capacity);
  return calls.some(([name, key, value]) => {
    if (name === 'put' && model.has(key)) return true;
    if (name === 'put') model.put(key, value);
    else model.get(key);
    return false;
  });
}

const readAll = (keys: number[]): Steps => keys.map((key) => ['get', key]);

/** Fills a cache, uses some of its keys again, puts new ones, and reads every key. */
const filledThen =
  (again?: 'get' | 'put') =>
  (random: Random, size: number): Steps => {
    const capacity = 2 + (size >> 2);
    const keys = random.positive(capacity + random.int(1, capacity - 1));
    const put = (key: number): Steps[number] => ['put', key, random.int(1, 99)];
    const reused = again ? random.shuffle(keys.slice(0, capacity)).slice(0, random.int(1, capacity)) : [];
    return [
      ['new', capacity],
      ...keys.slice(0, capacity).map(put),
      ...(again === 'get' ? readAll(reused) : reused.map(put)),
      ...(again === 'put' && random.chance(0.4) ? [] : keys.slice(capacity).map(put)),
      ...readAll(keys),
    ];
  };

/** Only new keys are put, and all before any is read, so that nothing but the steps can go wrong. */
function large(random: Random): Steps {
  const keys = random.shuffle(random.array(3000, (index) => index + 1));
  const puts = keys.map((key): Steps[number] => ['put', key, random.int(1, 9999)]);
  return [['new', 1500], ...puts, ...readAll(random.shuffle(keys).slice(0, 2000))];
}

export default classExercise({
  title: 'LRU cache',
  topic: 'Lists',
  difficulty: 'medium',
  libraries: true,
  order: 190,

  name: 'LRUCache',
  operations,
  model: Model,
  budgets: { steps: (steps) => 20_000 + 60 * steps.length },

  generate(random, size) {
    const capacity = size < 32 ? random.int(1, 3) : size >> 2;
    const key = (): number => random.int(0, capacity + 1 + (size >> 3));
    return [
      ['new', capacity],
      ...random.array(Math.max(1, size), (): Steps[number] =>
        random.chance(0.55) ? ['put', key(), random.int(0, 9)] : ['get', key()],
      ),
    ];
  },
  traits: {
    'a key is dropped after get has found one': dropsAfterGet,
    'a key that is there is put again': putsAgain,
    'the capacity is 1': ([[, capacity]]) => capacity === 1,
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'dropping the oldest key', points: 15, cases: { generated: 30, with: [], from: filledThen() } },
    {
      name: 'reading a key keeps it',
      points: 20,
      cases: { generated: 30, with: ['a key is dropped after get has found one'], from: filledThen('get') },
    },
    {
      name: 'putting a key again',
      points: 15,
      cases: { generated: 30, with: ['a key that is there is put again'], from: filledThen('put') },
    },
    {
      name: 'room for one key',
      points: 5,
      cases: {
        with: ['the capacity is 1'],
        including: [
          [['new', 1], ['get', 1], ['put', 1, 5], ['put', 2, 6], ['put', 3, 7], ...readAll([1, 2, 3])],
        ],
      },
    },
    {
      name: 'a key or a value of 0',
      points: 5,
      cases: {
        with: ['an argument is 0'],
        including: [
          [
            ['new', 2],
            ['put', 1, 0],
            ['get', 1],
          ],
          [
            ['new', 2],
            ['put', 0, 5],
            ['get', 0],
          ],
          [['new', 2], ['put', 0, 5], ['put', 1, 6], ['put', 2, 7], ...readAll([0, 1, 2])],
        ],
      },
    },
    { name: 'constant time', points: 30, budgeted: true, cases: (random) => [large(random)] },
    { name: 'all kinds mixed', points: 5, cases: { generated: 60, maxSize: 31 } },
  ],
});
