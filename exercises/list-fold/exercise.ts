import { fn, listNodes, moduleExercise, t, type Call, type Random } from 'treegrade/kit';

type Value = number | string;

const value = t.oneOf(t.integer({ min: -1000, max: 1000 }), t.string());
const list = t.list(value);
const watched = true;

const functions = {
  map: fn({
    parameters: {
      head: list,
      f: t.callback(
        {
          twice: (x: Value) => (x as number) + (x as number),
          bracket: (x: Value) => `[${x}]`,
          length: (x: Value) => `${x}`.length,
        },
        { watched },
      ),
    },
    returns: list,
    demands: ['input-unchanged', 'no-shared-node'],
  }),
  filter: fn({
    parameters: {
      head: list,
      keep: t.callback(
        {
          isShort: (x: Value) => `${x}`.length < 2,
          isLong: (x: Value) => `${x}`.length > 1,
          isString: (x: Value) => typeof x === 'string',
        },
        { watched },
      ),
    },
    returns: list,
    demands: ['input-unchanged', 'no-shared-node'],
  }),
  fold: fn({
    parameters: {
      head: list,
      f: t.callback(
        {
          add: (soFar: Value, x: Value) => (soFar as number) + (x as number),
          nest: (soFar: Value, x: Value) => `(${soFar} ${x})`,
          last: (soFar: Value, x: Value) => x,
        },
        { watched },
      ),
      initial: value,
    },
    returns: value,
    demands: ['input-unchanged'],
  }),
};
type Input = Call<typeof functions>;
type Name = Input['call'];

const NAMES: Name[] = ['map', 'filter', 'fold'];

function call(random: Random, name: Name, head: Value[], initial: Value = random.pick([1, 7, 'go'])): Input {
  if (name === 'map') return { call: name, head, f: random.pick(['twice', 'bracket', 'length'] as const) };
  if (name === 'filter')
    return { call: name, head, keep: random.pick(['isShort', 'isLong', 'isString'] as const) };
  return { call: name, head, f: random.pick(['add', 'nest', 'last'] as const), initial };
}

/** Numbers or words, of which none is 0 or empty. */
function values(random: Random, size: number): Value[] {
  const areWords = random.chance(0.4);
  return random.array(size, () =>
    areWords ? random.pick(['a', 'b', 'c', 'up', 'at', 'ox']) : random.int(1, 20),
  );
}

const only = (name?: Name) => (random: Random, size: number) =>
  call(random, name ?? random.pick(NAMES), values(random, size + 1));

/** For groups that call all three functions, so that a wrong one costs only its share. */
const credit = 'by-case';

export default moduleExercise({
  title: 'Map, filter and fold',
  topic: 'Lists',
  difficulty: 'medium',
  order: 185,

  functions,

  generate(random, size) {
    const head = values(random, size).map((each) =>
      size < 32 && random.chance(0.08) ? random.pick([0, '', -3]) : each,
    );
    return call(random, random.pick(NAMES), head, random.pick([0, 1, 7, '', 'go']));
  },
  traits: {
    'a value is 0 or the empty string': (input) =>
      listNodes(input.head).some(({ val }) => !val) || (input.call === 'fold' && !input.initial),
  },
  groups: [
    { name: 'examples', points: 4, cases: 'examples' },
    { name: 'map', points: 20, cases: { generated: 35, with: [], from: only('map') } },
    { name: 'filter', points: 20, cases: { generated: 35, with: [], from: only('filter') } },
    { name: 'fold', points: 20, cases: { generated: 35, with: [], from: only('fold') } },
    {
      name: 'the empty list',
      points: 5,
      credit,
      cases: {
        with: ['the list is empty'],
        including: (random) => NAMES.map((name) => call(random, name, [])),
      },
    },
    {
      name: '0 and the empty string',
      points: 5,
      credit,
      cases: {
        with: ['a value is 0 or the empty string'],
        including: [
          { call: 'map', head: [3, 0, 4], f: 'twice' },
          { call: 'map', head: ['a', '', 'b'], f: 'length' },
          { call: 'filter', head: [0, 12, 3], keep: 'isShort' },
          { call: 'filter', head: ['a', '', 5], keep: 'isString' },
          { call: 'fold', head: [2, -2, 0, 5], f: 'add', initial: 0 },
          { call: 'fold', head: ['a', 'b'], f: 'nest', initial: '' },
        ],
      },
    },
    { name: 'all kinds mixed', points: 4, credit, cases: { generated: 40 } },
    {
      name: 'long lists',
      points: 2,
      credit,
      cases: (random) =>
        NAMES.map(
          (name) =>
            ({ ...call(random, name, values(random, 500)), ...(name === 'fold' && { f: 'last' }) }) as Input,
        ),
    },
    {
      name: 'recursion, with no loop or array',
      points: 20,
      credit,
      rules: ['no-loops', 'no-arrays', 'must-recurse'],
      cases: { generated: 18, with: [], from: only() },
    },
  ],
});
