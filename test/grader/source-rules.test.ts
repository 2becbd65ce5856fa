import { studentView } from '../../grader/parent/student-view.ts';
import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();

const LOOP = `function f(root) {
  let sum = 0;
  const waiting = [root];
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (node) { sum += node.val; waiting.push(node.left, node.right); }
  }
  return sum;
}`;

function ruled(rules, { settings = '', solution = SUM, group = '' } = {}) {
  const groups = `{ name: 'right', points: 60, cases: { generated: 10 } },
    { name: 'style', points: 30, rules: ${JSON.stringify(rules)}, ${group} cases: { generated: 10 } }`;
  return grader.build(sumExercise(groups, settings, { 'solution.ts': solution }));
}

async function outcome(version, source) {
  const { score, location } = studentView(await grader.grade(version, source));
  return { score, line: location?.line };
}

const breaks = (line) => ({ score: 70, line });
const keeps = { score: 100, line: undefined };
const around = (code) =>
  `function f(root) {\n${code};\nreturn root ? root.val + f(root.left) + f(root.right) : 0; }`;

describe.each([
  [
    'no-loops',
    SUM,
    [
      ['a loop', LOOP, breaks(4)],
      [
        'a loop in a helper that is assigned later',
        `let g;\ng = () => { for (;;) break; };\n${around('g()')}`,
        breaks(2),
      ],
      ['a loop with no braces', around('do root; while (false)'), breaks(2)],
      ['a loop in try-out code', `${SUM}\nfor (const n of [null]) console.log(f(n));`, keeps],
      [
        'a loop that only try-out code calls',
        `${SUM}\nconst show = () => { for (const n of [1]); };\nshow();`,
        keeps,
      ],
      ['the word in a comment or a string', around('/* for (;;) */ "while (true) {}"'), keeps],
      [
        'a loop that only a hidden case reaches',
        around('if (root?.val < 0) for (const n of [1]);'),
        breaks(undefined),
      ],
      [
        'a loop that hides from the watch',
        LOOP.replace('{', '{ if (f.toString().split("loo" + "ped").length > 1) return 0;'),
        breaks(undefined),
      ],
    ],
  ],
  [
    'no-arrays',
    SUM,
    [
      ['a literal', LOOP, breaks(3)],
      ['one from a built-in', around('"ab".split("")'), breaks(2)],
      ['one made while loading', `const seen = [];\n${around('seen.push(1)')}`, breaks(3)],
      ['rest parameters', around('((...all) => all.length)(1)'), breaks(2)],
      ['a swap', around('let [a, b] = [1, 2]; [a, b] = [b, a]'), keeps],
      ['printing one', around('console.log([1])'), keeps],
      [
        'chains, classes and generators',
        around(`root?.left?.val.toFixed().length; new (class extends Object { constructor() { super(); super.toString(); } })();
          (function* () { return (yield) + (yield 1); })().next(); new globalThis.Object(); (() => ({}))().a = 1; String.raw\`a\``),
        keeps,
      ],
    ],
  ],
  [
    'no-maps-or-sets',
    SUM,
    [
      ['a Set', around('new Set()'), breaks(2)],
      ['an array', LOOP, keeps],
    ],
  ],
  [
    'must-recurse',
    SUM,
    [
      ['a loop', `\n${LOOP}`, breaks(2)],
      ['a call that is never made', LOOP.replace('{', '{ if (false) f(root);'), breaks(1)],
      [
        'two functions in turn',
        'const g = (n) => n.val + f(n.left) + f(n.right), f = (n) => (n ? g(n) : 0);',
        keeps,
      ],
      [
        'a generator',
        'function* all(n) { if (n) { yield n.val; yield* all(n.left); yield* all(n.right); } }\nconst f = (n) => all(n).reduce((a, b) => a + b, 0);',
        keeps,
      ],
    ],
  ],
  [
    'no-recursion',
    LOOP,
    [
      ['a function that calls itself', `\n${SUM}`, breaks(2)],
      [
        'a helper that a generator and its reader both call',
        `const same = (x) => x;
        function* all(n) { for (const s = [n]; s.length; ) { const at = same(s.pop()); if (at) { yield at.val; s.push(at.left, at.right); } } }
        function f(n) { let sum = 0; for (const v of all(n)) sum += same(v); return sum; }`,
        keeps,
      ],
    ],
  ],
  [
    { rule: 'no-loops', in: 'add' },
    `const add = (a, b) => a + b;\n${around('add(0, 0)')}`,
    [
      ['a loop elsewhere', LOOP, keeps],
      [
        'a loop in what it calls',
        `const spin = () => { for (const n of [1]); }, o = { add() { spin(); } };\n${around('o.add()')}`,
        breaks(1),
      ],
    ],
  ],
])('%j:', (rule, solution, sources) => {
  let version;
  beforeAll(async () => {
    version = await ruled([rule], { solution });
  });

  test.each(sources)('%s', async (_name, source, expected) => {
    expect(await outcome(version, source)).toEqual(expected);
  });
});

test('Submit and Run name every broken rule, also beside a wrong answer', async () => {
  const version = await ruled(['no-loops', 'must-recurse']);
  const message =
    'The group "style" allows no loop, and your code runs one on line 4. ' +
    'The group "style" asks for recursion, and the function on line 1 has none.';
  expect(await grader.grade(version, LOOP)).toMatchObject({ verdict: 'rule-broken', message });
  expect(await grader.run(version, LOOP)).toMatchObject({ verdict: 'rule-broken', message });
  const wrong = await grader.grade(version, LOOP.replace('sum = 0', 'sum = 1'));
  expect(wrong).toMatchObject({ verdict: 'wrong-answer', message: expect.stringContaining(message) });
});

test('a broken rule leaves no credit by case', async () => {
  const version = await ruled(['no-loops'], { group: "credit: 'by-case'," });
  const { groups } = await grader.grade(version, LOOP.replace('return sum', 'return root ? sum : 1'));
  expect(groups[2].score).toBe(0);
});

test("an exercise's own rules cost every group", async () => {
  const version = await ruled([], { settings: "rules: ['no-loops', 'must-recurse']," });
  expect([await outcome(version, LOOP), await outcome(version, SUM)]).toEqual([{ score: 0, line: 4 }, keeps]);
});

test('a rule that only a hidden case breaks changes nothing that is shown with the examples alone', async () => {
  const version = await ruled([], { settings: "rules: ['no-loops']," });
  const result = await grader.grade(version, around('if (root?.val < 0) for (const n of [1]);'));
  expect([result.verdict, result.score]).toEqual(['rule-broken', 10]);
  expect(studentView(result, 'examples-only')).toEqual(
    studentView(await grader.grade(version, SUM), 'examples-only'),
  );
});

test.each([
  [['no-recursion'], /solution\.ts.*The reference must keep each rule/s],
  [['no-loop'], /must be one of 'no-loops'/],
  [[{ rule: 'no-loops', inside: 'f' }], /inside/],
  ['no-loops', /must be a list/],
])('the rules %j are refused', async (rules, message) => {
  await expect(ruled(rules)).rejects.toThrow(message);
});

describe('a rule for one function', () => {
  const renamed = (source) => source.replace(/\bf\b/g, 'g');

  test.each(['const f = g;', 'export { g as f };', 'const f = g.bind(null);'])(
    'holds after %s',
    async (alias) => {
      const version = await ruled([
        { rule: 'no-loops', in: 'f' },
        { rule: 'must-recurse', in: 'f' },
      ]);
      expect(await outcome(version, `${renamed(LOOP)}\n${alias}`)).toEqual(breaks(4));
      expect(await outcome(version, `${renamed(SUM)}\n${alias}`)).toEqual(keeps);
    },
  );

  test("holds in a driver's call, and not in its others", async () => {
    const settings =
      "name: 'both', exports: ['f', 'h'], drive: ({ root }, { code }) => (code.h(root), code.f(root)),";
    const version = await ruled([{ rule: 'no-loops', in: 'f' }], {
      settings,
      solution: `${SUM} const h = f.bind();`,
    });
    expect(await outcome(version, `${renamed(LOOP)}\nconst f = g, h = g;`)).toEqual(breaks(4));
    expect(await outcome(version, `${renamed(LOOP)}\n${SUM} const h = g;`)).toEqual(keeps);
  });

  test('holds in an operation whose method has another name', async () => {
    const definition = `import { classExercise, op, t } from 'treegrade/kit';
      export default classExercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f',
        operations: { one: op.method([], t.number()), two: op.method([], t.number()) }, generate: () => [['one']],
        groups: [{ name: 'examples', points: 1, cases: 'examples', rules: [{ rule: 'no-loops', in: 'one' }] }] });`;
    const version = await grader.build(
      sumExercise('', '', {
        'exercise.ts': definition,
        'solution.ts': 'class f { one() { return 1; } two() { for (;;) return 1; } }',
        'statement.md': '```example\none() => 1\ntwo() => 1\n```\n',
      }),
    );
    const aliased = 'class f { one = this.two; two() { for (;;) return 1; } }';
    expect((await grader.grade(version, aliased)).verdict).toBe('rule-broken');
  });

  test('is refused when its name is misspelt', async () => {
    await expect(ruled([{ rule: 'no-loops', in: 'ff' }])).rejects.toThrow(
      /exercise.ts:7: .* runs no function of that name. Did you mean `f`\?/,
    );
  });
});
