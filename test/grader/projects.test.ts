import { joinFiles, splitFiles } from '../../grader/shared/project/text.ts';
import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const GROUP = `{ name: 'right', points: 90, cases: { generated: 10 } }`;
const project = (files) => ({ files: Object.entries(files).map(([path, text]) => ({ path, text })) });
const using = (imports, sum = 'add') =>
  `${imports}\nexport function f(root) {\n  return root ? ${sum}(root.val, f(root.left) + f(root.right)) : 0;\n}`;
const ADD = 'export const add = (a: number, b: number) => a + b;';
const ADDING = using(`import { add } from './add';`);

let version;
beforeAll(async () => {
  version = await grader.build(sumExercise(GROUP));
});

test.each([
  ['no ending', { 'main.ts': ADDING, 'add.ts': ADD }],
  ['.js for .ts', { 'main.ts': using(`import { add } from './add.js';`), 'add.ts': ADD }],
  ['.ts', { 'main.ts': using(`import { add } from "./add.ts"`), 'add.ts': ADD }],
  ['another case', { 'main.ts': ADDING, 'Add.ts': ADD }],
  ['an index', { 'src/main.ts': using(`import { add } from '../lib';`), 'lib/index.ts': ADD }],
  ['a namespace', { 'main.ts': using(`import * as m from './add';`, 'm.add'), 'add.ts': ADD }],
  ['a default', { 'main.ts': using(`import add from './add';`), 'add.ts': 'export default (a, b) => a + b' }],
  ['export *', { 'main.ts': ADDING, 'add.ts': `export * from './inner';`, 'inner.ts': ADD }],
  ['an entry that hands on', { 'solution.ts': `export { f } from './f';`, 'f.ts': ADDING, 'add.ts': ADD }],
  [
    'require',
    {
      'main.js': `const { add } = require('./add');\nconst f = (r) => (r ? add(r.val, f(r.left) + f(r.right)) : 0);`,
      'add.js': 'module.exports = { add: (a, b) => a + b };',
    },
  ],
  [
    'a circle',
    {
      'main.ts': `import { below } from './below';\nexport const f = (r) => (r ? r.val + below(r) : 0);`,
      'below.ts': `import { f } from './main';\nexport function below(r) { return f(r.left) + f(r.right); }`,
      'solution.ts': `export * from './main';`,
    },
  ],
  [
    'a live variable',
    {
      'main.ts': `import { total, visit, reset } from './state';\nexport function f(r) { reset(); visit(r); return total; }`,
      'state.ts': `export let total = NaN;\nexport const reset = () => { total = 0; };
        export function visit(r) { if (r) { total += r.val; visit(r.left); visit(r.right); } }`,
    },
  ],
  [
    'one name in two files',
    {
      'main.ts': `const k = 1;\n${ADDING}`,
      'add.ts': 'const k = 0;\nexport const add = (a, b) => a + b + k;',
    },
  ],
  ['try-out code that throws', { 'main.ts': ADDING, 'add.ts': `${ADD}\nconsole.log(null.x);` }],
  ['a broken file that is not imported', { 'main.ts': SUM, 'notes.ts': '((', 'README.md': '# Mine' }],
  [
    'a missing file of a provided class',
    { 'main.ts': `import { TreeNode } from './tree';\n${ADDING}`, 'add.ts': ADD },
  ],
  [
    "the student's own TreeNode",
    {
      'main.ts': `import { TreeNode } from './tree';\nexport const f = (r: TreeNode | null) => r?.sum() ?? 0;`,
      'tree.ts': `export class TreeNode { sum() { return this.val + (this.left?.sum() ?? 0) + (this.right?.sum() ?? 0); } }`,
    },
  ],
  [
    "the student's own Node",
    {
      'main.ts': `import { Node } from './node';\n${using('', '((a, b) => new Node(a, b).both)')}`,
      'node.ts': 'export class Node { both: number; constructor(a, b) { this.both = a + b; } }',
    },
  ],
])('a project with %s gets full marks', async (_, files) => {
  expect(await grader.grade(version, project(files))).toMatchObject({
    message: 'All tests pass.',
    score: 100,
  });
});

test.each([
  ['\n\nexport const add = (a, b) => a + ;', 'compile-error', 'add.ts', 3, /Unexpected/],
  ['export function add(a, b) {\n  return a.no.more;\n}', 'runtime-error', 'add.ts', 2, /more/],
  ['export function add() {\n\n  for (;;);\n}', 'step-limit', 'add.ts', 3, /./],
  ['const add = 1;', 'compile-error', 'main.ts', 1, /add.ts does not export add. Put "export"/],
  [`\nexport { add } from './gone';`, 'compile-error', 'add.ts', 2, /No such .ts or .js file/],
  [`export { add } from '../add';`, 'compile-error', 'add.ts', 1, /leaves the project/],
  [`export { add } from 'lodash';`, 'compile-error', 'add.ts', 1, /Only your own files/],
])('a fault names its file: %j', async (text, verdict, file, line, message) => {
  const source = project({ 'main.ts': ADDING, 'add.ts': text });
  for (const result of [await grader.grade(version, source), await grader.run(version, source)]) {
    expect(result).toMatchObject({ verdict, location: { file, line } });
    expect(result.message).toMatch(message);
  }
});

test.each([
  [Object.fromEntries(Array.from({ length: 51 }, (_, n) => [`${n}.ts`, SUM])), /more than 50 files/],
  [{ 'main.ts': SUM, 'big.ts': ' '.repeat(256 * 1024) }, /larger than 256 KiB/],
  [{ 'main.ts': SUM, '../add.ts': ADD }, /leaves the project/],
  [{ '/etc/main.ts': SUM }, /leaves the project/],
  [{ 'a\nb.ts': SUM }, /not the path of a file/],
  [{ 'main.ts': SUM, './main.ts': SUM }, /two files named main.ts/],
  [{ 'main.ts': ADDING, 'add.ts': '\0\0\0' }, /add.ts is not text/],
  [{ 'a.ts': SUM, 'b.ts': SUM }, /Several files declare f/],
  [{}, /no files/],
])('a project that cannot be read is told why (%#)', async (files, message) => {
  const result = await grader.grade(version, project(files));
  expect(result.verdict).toBe('unreadable');
  expect(result.message).toMatch(message);
});

test('the diagnosis and the repair name the file', async () => {
  const source = project({ 'main.ts': ADDING, 'add.ts': 'export function add(a, b) {\n  return a - b;\n}' });
  const { diagnosis, repair } = await grader.explain(version, source, await grader.grade(version, source));
  expect(diagnosis).toMatchObject({ file: 'add.ts', line: 2 });
  expect(diagnosis.text).toContain('line 2 of add.ts');
  expect(repair).toEqual([{ file: 'add.ts', line: 2, before: '  return a - b;', after: '  return a + b;' }]);
});

test('the replay goes from file to file', async () => {
  const source = project({ 'main.ts': ADDING, 'add.ts': 'export function add(a, b) {\n  return a + b;\n}' });
  const { steps } = await grader.replay(version, source, [[1]]);
  const places = steps.filter(({ event }) => event === 'line').map(({ file, line }) => `${file}:${line}`);
  expect([...new Set(places)]).toEqual(['main.ts:2', 'main.ts:3', 'add.ts:1', 'add.ts:2']);
});

test('a rule on the source holds in every file, and names it', async () => {
  const ruled = await grader.build(sumExercise(GROUP, `rules: ['no-loops'],`));
  const add = 'export function add(a, b) {\n  do return a + b; while (true);\n}';
  const result = await grader.grade(ruled, project({ 'main.ts': ADDING, 'add.ts': add }));
  expect(result).toMatchObject({ score: 0, location: { file: 'add.ts', line: 2 } });
  expect(result.message).toContain('on line 2 of add.ts');
});

test("a project's text gives back its files, whatever they hold", () => {
  const files = ['', '\n', 'a\r', '//\uFFFF b.ts\nx', 'x\n//\uFFFF\uFFFF'].map((text, n) => ({
    path: `${n}.ts`,
    text,
  }));
  expect(splitFiles(joinFiles(files))).toMatchObject(files);
});

describe("an exercise's programs", () => {
  const files = {
    'solution.ts': ADDING,
    'add.ts': 'export const add = (a, b) => a + b;',
    'starter.ts': ADDING,
    'starter/add.ts': 'export const add = (a, b) => 0;',
    'mistakes/subtracts.ts': `// Look at the sign.\n${using(`import { add } from './subtracts/add';`)}`,
    'mistakes/subtracts/add.ts': 'export const add = (a, b) => a - b;',
  };

  test('may be projects', async () => {
    const report = await grader.check(sumExercise(GROUP, '', files));
    expect(report.problems).toEqual([]);
    expect(report.scores.mistakes.map(({ name }) => name)).toEqual(['subtracts']);
  });

  test('are blamed by file', async () => {
    const broken = { ...files, 'add.ts': '\nexport const add = (a, b) => a.no.more;' };
    const { problems } = await grader.check(sumExercise(GROUP, '', broken));
    expect(problems).toMatchObject([{ file: 'add.ts', line: 2 }]);
  });
});
