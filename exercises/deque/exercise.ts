import { classExercise, listNodes, op, t, type Random, type Step } from 'treegrade/kit';

class Model {
  values: number[] = [];
  pushFront = (val: number): number => this.values.unshift(val);
  pushBack = (val: number): number => this.values.push(val);
  popFront = (): number | undefined => this.values.shift();
  popBack = (): number | undefined => this.values.pop();
  get size(): number {
    return this.values.length;
  }
  [Symbol.iterator] = (): Iterator<number> => this.values.values();
}

const operations = {
  pushFront: op.method([t.integer()]),
  pushBack: op.method([t.integer()]),
  popFront: op.method([], t.optional(t.number())),
  popBack: op.method([], t.optional(t.number())),
  size: op.property(t.number()),
  iterate: op.iterate(t.number()),
  iterateTwice: op.iterateTwice(t.number()),
};
type Steps = Step<typeof operations>[];

const push = (random: Random, val: number): ['pushFront' | 'pushBack', number] => [
  random.pick(['pushFront', 'pushBack']),
  val,
];
const pop = (random: Random): ['popFront' | 'popBack'] => [random.pick(['popFront', 'popBack'])];

/** Pushes of different positive values, among these operations, and a look at the result. */
const pushesAnd =
  (...others: ('popFront' | 'popBack' | 'size')[]) =>
  (random: Random, size: number): Steps => [
    ...random
      .positive(size + 1)
      .map((val, index): Steps[number] =>
        index === 0 || random.chance(0.55) ? push(random, val) : [random.pick(others)],
      ),
    [random.pick(others)],
    [random.pick(['size', 'iterate'])],
  ];

/** Whether one of these operations meets a deque that holds so many values. */
function usedAtSize(steps: Steps, names: RegExp, wanted: number): boolean {
  let size = 0;
  return steps.some(([name]) => {
    if (size === wanted && names.test(name)) return true;
    if (name.startsWith('push')) size++;
    if (name.startsWith('pop') && size > 0) size--;
    return false;
  });
}

export default classExercise({
  title: 'Deque',
  topic: 'Lists',
  difficulty: 'medium',
  order: 170,

  name: 'Deque',
  operations,
  state: { head: t.doublyList(), tail: t.anything() },
  model: Model,
  check({ state: { head, tail }, model }) {
    const nodes = listNodes(head);
    const [held, wanted] = [nodes.map(({ val }) => val).join(', '), model.values.join(', ')];
    if (held !== wanted) return `The nodes from head on hold [${held}], but should hold [${wanted}].`;
    if (tail === (nodes.at(-1) ?? null)) return undefined;
    return head
      ? 'The field tail should be the last node of the list that starts at head.'
      : 'The deque is empty, so its tail should be null.';
  },

  generate(random, size) {
    const pushShare = random.pick([0.35, 0.5, 0.7]);
    return random.numbers(Math.max(1, size)).map((val, index) => {
      if (random.chance(index === 0 ? 0.9 : pushShare)) return push(random, val);
      // Many loops over a long deque would make every answer's growth look quadratic.
      const mayLoop = index < 16;
      return mayLoop && random.chance(0.35)
        ? [random.pick(['size', 'iterate', 'iterateTwice'])]
        : pop(random);
    });
  },
  traits: {
    'the only value is popped': (steps) => usedAtSize(steps, /pop/, 1),
    'an empty deque is popped or looped over': (steps) => usedAtSize(steps, /pop|iterate/, 0),
    'a value is pushed twice'(steps) {
      const pushed = steps.flatMap(([, val]) => val ?? []);
      return new Set(pushed).size < pushed.length;
    },
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'pushing at both ends', points: 10, cases: { generated: 10, with: [], from: pushesAnd('size') } },
    {
      name: 'popping at the front',
      points: 10,
      cases: {
        generated: 18,
        with: [],
        from: pushesAnd('popFront'),
        including: [[['pushBack', 1], ['pushBack', 2], ['popFront']]],
      },
    },
    {
      name: 'popping at the back',
      points: 10,
      cases: {
        generated: 18,
        with: [],
        from: pushesAnd('popBack'),
        including: [[['pushFront', 1], ['pushFront', 2], ['popBack']]],
      },
    },
    {
      name: 'popping the only value',
      points: 15,
      cases: {
        generated: 25,
        maxSize: 10,
        with: ['the only value is popped'],
        from: pushesAnd('popFront', 'popBack'),
        including: [
          [['pushBack', 1], ['popFront']],
          [['pushFront', 1], ['popBack']],
          [['pushBack', 1], ['popFront'], ['pushBack', 2], ['iterate']],
          [['pushFront', 1], ['popBack'], ['pushFront', 2], ['iterate']],
        ],
      },
    },
    {
      name: 'using an empty deque',
      points: 10,
      cases: {
        generated: 12,
        maxSize: 8,
        with: ['an empty deque is popped or looped over'],
        including: [[['popFront'], ['popBack'], ['size'], ['iterate']]],
      },
    },
    {
      name: 'two loops at once',
      points: 10,
      cases: {
        generated: 10,
        maxSize: 10,
        with: ['two loops take turns'],
        including: [[['pushBack', 4], ['pushFront', 9], ['iterateTwice'], ['popBack']]],
      },
    },
    {
      name: 'the value 0',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 8,
        with: ['an argument is 0'],
        including: [
          [['pushBack', 0], ['pushBack', 1], ['iterate'], ['popFront']],
          [['pushFront', 0], ['pushFront', 1], ['popBack']],
        ],
      },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 8,
        with: ['a value is pushed twice'],
        including: [[['pushBack', 7], ['pushBack', 7], ['popBack'], ['size']]],
      },
    },
    {
      name: 'long deques',
      points: 10,
      cases: (random) => [
        [
          ...random.positive(1000).map((val) => push(random, val)),
          ['iterate'],
          ...random.array(600, () => pop(random)),
          ['size'],
        ],
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 60,
        including: [
          [['pushBack', 0], ['popFront']],
          [['pushFront', 0], ['popBack']],
          [['pushBack', 4e9], ['pushFront', -9e15], ['iterateTwice'], ['popBack']],
        ],
      },
    },
  ],
});
