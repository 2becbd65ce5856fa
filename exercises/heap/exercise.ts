import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

const item = t.integer({ min: -10_000, max: 10_000 });
const compare = t.callback({
  ascending: (a: number, b: number) => a - b,
  descending: (a: number, b: number) => b - a,
  evensFirst: (a: number, b: number) => Math.abs(a % 2) - Math.abs(b % 2) || a - b,
});
const operations = {
  new: op.method([compare]),
  push: op.method([item]),
  pop: op.method([], t.number(), { throws: RangeError }),
  peek: op.method([], t.number(), { throws: RangeError }),
  size: op.property(t.number()),
};
type Steps = Step<typeof operations>[];
type Order = 'ascending' | 'descending' | 'evensFirst';

/** The items in the order in which they come out. */
class Model {
  items: number[] = [];
  constructor(readonly compare: (a: number, b: number) => number) {}
  get size(): number {
    return this.items.length;
  }
  push(item: number): void {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(this.items[middle], item) < 0) low = middle + 1;
      else high = middle;
    }
    this.items.splice(low, 0, item);
  }
  peek(): number {
    if (this.size === 0) throw new RangeError('empty');
    return this.items[0];
  }
  pop(): number {
    this.peek();
    return this.items.shift()!;
  }
}

/** Whether some operation of these names meets a heap of this size. */
function meets(steps: Steps, names: string[], wanted: number): boolean {
  let size = 0;
  return steps.some(([name]) => {
    if (size === wanted && names.includes(name)) return true;
    size = Math.max(0, size + Number(name === 'push') - Number(name === 'pop'));
    return false;
  });
}

const pushAll = (items: number[]): Steps => items.map((each) => ['push', each]);
const pops = (count: number): Steps => Array.from({ length: count }, () => ['pop']);

/** Pushes the items, with pops between that never take the last one, and then pops all but one. */
function run(random: Random, items: number[], order: Order = 'ascending'): Steps {
  const steps: Steps = [['new', order]];
  let size = 0;
  for (const each of items) {
    steps.push(['push', each], ...(random.chance(0.3) ? ([['peek'], ['size']] as Steps) : []));
    if (size > 0 && random.chance(0.2)) steps.push(['pop']);
    else size++;
  }
  return [...steps, ...pops(size - 1), ['peek'], ['size']];
}

const plain = (random: Random, size: number): number[] => random.positive(3 + size);

/** The heap stays large while items come and go, at both ends of the order and in between. */
function large(random: Random): Steps {
  const items = random.shuffle(random.array(4000, (index) => index + 1));
  const churn = items.slice(3000).flatMap((each): Steps => [['push', each], ['pop']]);
  return [['new', 'ascending'], ...pushAll(items.slice(0, 3000)), ...churn, ...pops(1000)];
}

export default classExercise({
  title: 'Binary heap',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 298,

  name: 'Heap',
  operations,
  model: Model,
  budgets: { steps: (steps) => 20_000 + 220 * steps.length },

  generate(random, size) {
    const order = random.pick<Order>(['ascending', 'ascending', 'descending', 'evensFirst']);
    const [min, max] = random.chance(0.6) ? [1, 99] : [-3, 12];
    const pushing = random.pick([0.4, 0.6, 0.8]);
    const steps = random.array(Math.max(1, size), (index): Steps[number] =>
      random.chance(index < size / 2 ? pushing + 0.15 : pushing - 0.3)
        ? ['push', random.int(min, max)]
        : random.pick<Steps[number]>([['pop'], ['pop'], ['pop'], ['peek'], ['size']]),
    );
    return [['new', order], ...steps];
  },
  traits: {
    'compare is not ascending': ([[, order]]) => order !== 'ascending',
    'pop or peek meets an empty heap': (steps) => meets(steps, ['pop', 'peek'], 0),
    'the last item is popped': (steps) => meets(steps, ['pop'], 1),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'smallest first',
      points: 20,
      cases: { generated: 50, with: [], from: (random, size) => run(random, plain(random, size)) },
    },
    {
      name: 'other orders',
      points: 20,
      cases: {
        generated: 30,
        with: ['compare is not ascending'],
        from: (random, size) =>
          run(random, plain(random, size), random.pick<Order>(['descending', 'evensFirst'])),
      },
    },
    {
      name: 'popping the last item',
      points: 5,
      cases: {
        generated: 10,
        with: ['the last item is popped'],
        from: (random, size) => [
          ...run(random, plain(random, size)),
          ['pop'],
          ['size'],
          ['push', 500],
          ['peek'],
        ],
      },
    },
    {
      name: 'an empty heap throws',
      points: 10,
      cases: {
        with: ['pop or peek meets an empty heap'],
        including: [
          [['new', 'ascending'], ['pop'], ['size']],
          [['new', 'ascending'], ['peek'], ['pop'], ['push', 4], ['peek'], ['size']],
        ],
      },
    },
    {
      name: 'equal items',
      points: 5,
      cases: {
        generated: 15,
        with: ['push is called twice with the same argument'],
        from: (random, size) =>
          run(
            random,
            random.array(5 + size, () => random.int(1, 4)),
          ),
      },
    },
    {
      name: 'an item of 0',
      points: 5,
      cases: {
        generated: 15,
        with: ['an argument is 0'],
        from: (random, size) => run(random, random.shuffle([0, -1, -2, ...plain(random, size)])),
      },
    },
    { name: 'logarithmic time', points: 25, budgeted: true, cases: (random) => [large(random)] },
    { name: 'all kinds mixed', points: 5, cases: { generated: 50, maxSize: 40 } },
  ],
});
