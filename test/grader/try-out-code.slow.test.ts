import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { projectOf } from '../../grader/parent/source/open-source.ts';
import { sharedGrader } from './closest-value.ts';
import { specExercise, STACK } from './spec/stack-exercise.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const version = readBundledVersion('max-depth');
const grade = (source, exercise = version) => grader.grade(exercise, source);
const ACCEPTED = { verdict: 'accepted', score: 100 };
const STOPPED = 'Your try-out code stopped, which does not change the grade.';
const INPUT = version.groups[0].cases[0].input;

/** Right only while `path` is empty between calls. */
const HELPERS = `const path: number[] = [];
let deepest = 0;
function walk(node: TreeNode | null): void {
  if (node === null) return;
  path.push(node.val);
  deepest = Math.max(deepest, path.length);
  walk(node.left);
  walk(node.right);
  path.pop();
}`;
const ANSWER = `export function maxDepth(root: TreeNode | null): number {
  deepest = 0;
  walk(root);
  return deepest;
}`;
/** Right only where `NEXT` has been filled. */
const BY_TABLE = `function maxDepth(root) {
  if (!root) return 0;
  const below = Math.max(maxDepth(root.left), maxDepth(root.right));
  return below < 50 ? NEXT[below] : below + 1;
}`;
const FILL = 'for (let i = 0; i < 50; i++) NEXT[i] = i + 1;';

describe.each(['before', 'after'])(
  "try-out code on the answer's variables, %s the last function,",
  (place) => {
    test.each([
      ['reads a field of nothing', 'deepest = path[0].val;', 'TypeError'],
      ['builds its tree with what is not there', 'const tree = makeTree([1, 2]);\nwalk(tree);', 'makeTree'],
      ['throws halfway through a helper', 'walk({ val: 1, left: { val: 2 } } as any);', 'TypeError'],
      [
        'overflows in a helper',
        'const ring = new TreeNode(1);\nring.left = ring;\nwalk(ring);',
        'calls deep',
      ],
      ['loops', 'let i = 0;\nwhile (i < 3) { path.push(i); }', 'too many steps'],
      [
        'checks by throwing',
        "walk(new TreeNode(1));\nif (deepest !== 2) throw new Error('bad depth');",
        'bad depth',
      ],
      ['imports', "import assert from 'node:assert';\nassert.equal(path.length, 0);", 'node:assert'],
      ['requires', "const assert = require('assert');\nassert.deepEqual(path, []);", '"assert"'],
      ['reads a file', "path.push(...require('fs').readFileSync(0, 'utf8').split(' '));", '"fs"'],
      [
        'requires in a function',
        "function load() { path.push(require('./data.json')); }\nload();\nload();",
        'data',
      ],
      ['awaits', 'path.push(await Promise.resolve(1));', 'await'],
      ['asks whether it is the main file', 'if (import.meta.main) walk(new TreeNode(1));', 'import.meta'],
      ['is a Jest test', "beforeEach(() => { deepest = 0; });\nit('walks', () => walk(null));", 'beforeEach'],
      ['sets a timer', 'setTimeout(() => walk(null), 10);', 'setTimeout'],
      ['is an async function', '(async () => { for (;;) path.push(1); })();', 'too many steps'],
      ['shares its line', "console.log('é😀'); walk(nope); console.log(deepest)", 'nope'],
      ['has no semicolons', 'walk(null)\nwalk(nope)\n;[null].forEach(walk)', 'nope'],
      ['exports a name that is not there', 'module.exports = { walk, height };', 'height'],
      ['fails sixty times', 'walk(nope);\n'.repeat(60), 'nope'],
    ])('that %s changes no grade', async (_name, code, words) => {
      const source = place === 'before' ? `${HELPERS}\n${code}\n${ANSWER}` : `${HELPERS}\n${ANSWER}\n${code}`;
      const result = await grade(source);
      expect(result).toMatchObject({ ...ACCEPTED, message: 'All tests pass.' });
      expect(result.output.split(STOPPED)).toHaveLength(2);
      expect(result.output).toContain(words);
    });
  },
);

test('try-out code that fills the memory through a variable of the answer changes no grade', async () => {
  const result = await grade(`${HELPERS}\nwhile (true) path.push(new Array(1e6).fill(1));\n${ANSWER}`);
  expect(result).toMatchObject(ACCEPTED);
  expect(result.output).toContain('memory');
}, 60_000);

test.each([
  [
    'shares a declaration with the answer',
    `${HELPERS.replace('= 0;', '= 0, tree = makeTree([1]), n = 1;')}\n${ANSWER}`,
  ],
  [
    'declares its variable again',
    `${HELPERS.replace('let', 'var')}\n${ANSWER}\nvar deepest = maxDepth(makeTree([1]));`,
  ],
  ['is in a file with CRLF', `${HELPERS}\nwalk(\nmakeTree([1]),\n);\n${ANSWER}`.replaceAll('\n', '\r\n')],
])('try-out code that %s changes no grade', async (_name, source) => {
  expect(await grade(source)).toMatchObject({ ...ACCEPTED, output: expect.stringContaining('makeTree') });
});

test('a wrong answer gets the grade, the feedback and the replay that it gets without it', async () => {
  const wrong = ANSWER.replace('return deepest', 'return deepest - 1');
  const [clean, tried] = ['', 'walk({ val: 1, left: { val: 2 } });'].map(
    (code) => `${HELPERS}\n${code}\n${wrong}`,
  );
  const [expected, result] = [await grade(clean), await grade(tried)];
  expect(result).toMatchObject({ verdict: 'wrong-answer', score: expected.score, groups: expected.groups });
  expect(result.message).toMatch(/left out.* Line 5: TypeError/);
  const feedback = await grader.explain(version, tried, result);
  expect(feedback.counterexample).toBeTruthy();
  expect(feedback).toEqual(await grader.explain(version, clean, expected));
  expect(await grader.replay(version, tried, INPUT)).toEqual(await grader.replay(version, clean, INPUT));
  expect((await grader.run(version, tried)).cases).toEqual((await grader.run(version, clean)).cases);
});

test.each([
  ['after it', `const NEXT = [];\nNEXT.push(nope);\n${FILL}\n${BY_TABLE}`],
  ['before it', `const NEXT = [];\n${FILL}\nNEXT[3].length.toFixed();\n${BY_TABLE}`],
  ['between two failures', `const NEXT = [];\n${BY_TABLE}\nshow(NEXT);\n${FILL}\nfor (;;) NEXT.pop();`],
  [
    'in the same function',
    `const NEXT = [];\n${BY_TABLE}\nfunction main() {\n  ${FILL}\n  const tree = makeTree([1]);\n  console.log(maxDepth(tree));\n}\nmain();`,
  ],
  ['in the same function, run at once', `const NEXT = [];\n(() => { ${FILL} show(NEXT); })();\n${BY_TABLE}`],
  [
    'from data that it misuses',
    `const NEXT = [];\nconst rows = [...Array(50).keys()];\nrows.print();\nfor (const row of rows) NEXT[row] = row + 1;\n${BY_TABLE}`,
  ],
  [
    'that a declaration of the answer needs',
    `const all = [];\nall.push(nope);\n${FILL.replace('NEXT', 'all')}\nconst NEXT = all[0].toFixed() && all;\n${BY_TABLE}`,
  ],
  [
    'of a prototype',
    `TreeNode.prototype.show = pretty;
    TreeNode.prototype.depth = function () { return 1 + Math.max(maxDepth(this.left), maxDepth(this.right)); };
    const maxDepth = (root) => root?.depth() ?? 0;`,
  ],
  [
    'of a namespace',
    `namespace Steps { export const one = 1; }\nshow(Steps);\nenum Side { Left }\nconst NEXT = [];
    for (let i = Side.Left; i < 50; i++) NEXT[i] = i + Steps.one;\n${BY_TABLE}`,
  ],
])('set-up still runs beside failing try-out code: %s', async (_name, source) => {
  const result = await grade(source);
  expect(result).toMatchObject(ACCEPTED);
  expect(result.output).toContain(STOPPED);
});

test.each([
  ['a declaration', 'const NEXT = makeTable();'],
  ['a loop', `const NEXT = []; ${FILL.replace('i + 1', 'j + 1')}`],
  ['a function', 'const NEXT = []; const fill = () => NEXT.push(missing()); fill();'],
])('set-up that the answer needs, and that fails, is its own failure: %s', async (_name, code) => {
  const result = await grade(`${code}\n${BY_TABLE}`);
  expect(result).toMatchObject({ verdict: 'runtime-error', score: 0, location: { line: 1 } });
});

describe('in a project', () => {
  const TABLE = `export const NEXT = [];\nexport function setUp() { ${FILL} return true; }`;
  const main = (code) => `import { NEXT, setUp, demo } from './table';\n${code}\n${BY_TABLE}`;

  test.each(['const ready = setUp();', 'const start = () => setUp();\nlet ready = start();', 'setUp();'])(
    'imported set-up runs: %s',
    async (code) => {
      expect(await grade(projectOf({ 'main.ts': main(code), 'table.ts': TABLE }))).toMatchObject(ACCEPTED);
    },
  );

  test.each([
    ['throws', 'export function demo() { throw new Error("mine"); }'],
    ['loops', 'export function demo() { for (;;) NEXT.pop(); }'],
    ['imports', "import { inspect } from 'node:util';\nexport const demo = () => inspect(NEXT);"],
    ['is an exported value', 'export const demo = makeTree([1]);'],
    ['stands ahead of an export', 'NEXT.push(nope);\nexport const demo = () => 1;'],
  ])('try-out code in another file that %s changes no grade', async (_name, code) => {
    const files = {
      'main.ts': main('const ready = setUp();\nconst got = demo();'),
      'table.ts': `${TABLE}\n${code}`,
    };
    const result = await grade(projectOf(files));
    expect(result).toMatchObject(ACCEPTED);
    expect(result.output).toMatch(/Line \d of table\.ts/);
  });

  test.each([
    [
      "import { read } from './io';",
      "import fs from 'fs';\nconst read = () => fs.readSync(0);\nexport { read };",
    ],
    ["import read from './io';", "import fs from 'fs';\nexport default () => fs.readSync(0);"],
    [
      "const { read } = require('./io');",
      "const read = () => require('fs').readSync(0);\nmodule.exports = { read };",
    ],
  ])('a file that only try-out code imports changes no grade: %s', async (line, io) => {
    const files = {
      'main.ts': main(`${line}\nsetUp();\nconst tree = read();`),
      'table.ts': TABLE,
      'io.ts': io,
    };
    expect(await grade(projectOf(files))).toMatchObject({
      ...ACCEPTED,
      output: expect.stringContaining('"fs"'),
    });
  });

  test('a file that only set-up imports runs without its own try-out code', async () => {
    const files = {
      'main.ts': `import { fill } from './fill';\nconst NEXT = [];\nconst ready = fill(NEXT);\n${BY_TABLE}`,
      'fill.ts': `let calls = 0;\nexport function fill(NEXT) { calls++; ${FILL} }\nfill(null);`,
    };
    expect(await grade(projectOf(files))).toMatchObject(ACCEPTED);
  });

  test('a declaration in another file that the answer needs is not left out', async () => {
    const files = { 'main.ts': main(''), 'table.ts': '\nexport const NEXT = makeTable();' };
    expect(await grade(projectOf(files))).toMatchObject({
      verdict: 'runtime-error',
      score: 0,
      location: { file: 'table.ts', line: 2 },
    });
  });
});

test.each([
  ['throws', 'made.push(nope);', 'nope'],
  ['fails only in strict mode', 'for (i = 0; i < 2; i++) made.push(i);', 'i is not defined'],
  ['imports', "require('assert').ok(made);", '"assert"'],
])('under a Jest spec, try-out code that %s changes no grade', async (_name, code, words) => {
  const exercise = await grader.build(specExercise());
  const source = `const made = [];\n${code}\n${STACK.replace('items = [];', 'items = []; id = made.push(this);')}`;
  for (const result of [await grade(source, exercise), await grader.run(exercise, source)])
    expect(result).toMatchObject({ verdict: 'accepted', output: expect.stringContaining(words) });
});

test("an author's own programs may have failing try-out code too", async () => {
  const counting = (answer) =>
    `let calls = 0;\n${answer.replace('(root ?', '(calls++, root ?')}\nif (require.main === module) calls = 0;`;
  const slip = SUM.replace('root.val +', 'root.val -');
  const source = sumExercise(`{ name: 'right', points: 90, cases: { generated: 10 } }`, '', {
    'solution.ts': counting(SUM),
    'mistakes/minus.ts': `// Add the two sides.\n${counting(slip)}`,
  });
  const { problems } = await grader.check(source);
  // Mutants of the counter survive, since no answer depends on it.
  expect(problems.filter(({ message }) => !message.startsWith('A changed reference'))).toEqual([]);
  const exercise = await grader.build(source);
  expect(await grade(SUM, exercise)).toMatchObject(ACCEPTED);
  const feedback = await grader.explain(exercise, slip, await grade(slip, exercise));
  expect(feedback).toMatchObject({ mistake: { id: 'minus' }, counterexample: expect.anything() });
});

test('check says when a statement of a right answer is left out, since the expected answers may depend on it', async () => {
  const solution = `const worth = new Map();
worth.set(0, WORTH_OF_ZERO);
function f(root) {
  if (!root) return 0;
  if (!worth.has(root.val)) worth.set(root.val, root.val);
  return worth.get(root.val) + f(root.left) + f(root.right);
}`;
  const groups = `{ name: 'right', points: 90, cases: { generated: 10 } }`;
  const leftOut = async (files) =>
    (await grader.check(sumExercise(groups, '', files))).warnings.filter(({ message }) =>
      /left out/.test(message),
    );
  expect(await leftOut({ 'solution.ts': solution })).toEqual([
    { file: 'solution.ts', line: 2, message: expect.stringContaining('WORTH_OF_ZERO is not defined') },
  ]);
  expect(await leftOut({ 'solution.ts': `${SUM}\nconsole.log(f(nope));` })).toEqual([]);
});
