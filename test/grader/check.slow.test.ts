import { formatCheckReport } from '../../grader/parent/check/report-text.ts';
import { templateExercise } from '../../grader/parent/exercise/template.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader({ jobs: 2 });
const template = templateExercise('my-sum');
const solution = template.files['solution.ts'];

/** The template, with files replaced, edited by `[from, to]`, or removed by null. */
function changed(changes) {
  const files = { ...template.files };
  for (const [file, change] of Object.entries(changes)) {
    if (Array.isArray(change)) expect(files[file]).toContain(change[0]);
    if (change === null) delete files[file];
    else files[file] = Array.isArray(change) ? files[file].replace(change[0], change[1]) : change;
  }
  return { slug: template.slug, files };
}

const setting = (text) => ({ 'exercise.ts': ['  demands:', `  ${text},\n  demands:`] });
const generating = (code) => ({ 'exercise.ts': ['({ root: random.binaryTree(size) })', code] });

test('the template passes, and every mutant of it is caught', async () => {
  const report = await grader.check(template);
  expect(report).toMatchObject({
    passed: true,
    problems: [],
    warnings: [],
    version: { slug: 'my-sum', title: 'My sum' },
  });
  expect(report.mutation).toEqual({ total: 10, caught: 10, survivors: [] });
});

test('a version is named by its content, whatever the line ends', async () => {
  const windows = Object.fromEntries(
    Object.entries(template.files).map(([file, text]) => [file, `\uFEFF${text.replaceAll('\n', '\r\n')}`]),
  );
  const [plain, same, other] = await Promise.all(
    [template, { ...template, files: windows }, changed({ 'exercise.ts': ['points: 40', 'points: 41'] })].map(
      (each) => grader.build(each),
    ),
  );
  expect(same.hash).toBe(plain.hash);
  expect(other.hash).not.toBe(plain.hash);
});

test.each([
  [
    'a wrong alternative',
    { 'alternatives/stack.ts': ['node.left, ', ''] },
    'alternatives/stack.ts:1',
    'must get full marks',
  ],
  [
    'an alternative that throws',
    { 'alternatives/stack.ts': ['if (!node) continue;', ''] },
    'alternatives/stack.ts:7',
    'runtime-error',
  ],
  [
    'a slow alternative',
    { 'alternatives/stack.ts': ['let sum = 0;', 'let sum = 0; for (let i = 0; i < 6e4; i++);'] },
    'alternatives/stack.ts:1',
    'more than a quarter',
  ],
  ['a starter that is right', { 'starter.ts': solution }, 'starter.ts:1', 'gets full marks'],
  [
    'a mistake that is right',
    { 'mistakes/none.ts': `// A hint.\n${solution}` },
    'mistakes/none.ts:2',
    'gets full marks',
  ],
  [
    'a mistake with no hint',
    { 'mistakes/zero.ts': template.files['starter.ts'] },
    'mistakes/zero.ts:1',
    'open with a comment',
  ],
  [
    'a mistake that does not compile',
    { 'mistakes/bad.ts': '// A hint.\n\nlet = = 1' },
    'mistakes/bad.ts:3',
    'must run',
  ],
  [
    'a wrong example',
    { 'statement.md': ['=> 16', '=> 17'] },
    'statement.md:6',
    'says 17, but the reference gives 16',
  ],
  [
    'an unreadable example',
    { 'statement.md': ['root = []', 'root = [1,'] },
    'statement.md:11',
    'could not be read',
  ],
  ['a missing file', { 'starter.ts': null }, 'starter.ts:1', 'missing'],
  [
    'a reference that throws',
    { 'solution.ts': ['root === null', 'false'] },
    'solution.ts:3',
    'runtime-error',
  ],
  [
    'a reference that breaks a demand',
    { 'solution.ts': ['return root.val', 'root.seen = 1; return root.val'] },
    'solution.ts:1',
    'must stay as it was',
  ],
  [
    'a reference that leaks state',
    { 'solution.ts': `let calls = 0;\n${solution.replace('return 0', 'return ++calls > 1002 ? 1 : 0')}` },
    'solution.ts:2',
    'must get full marks',
  ],
  [
    'builds that differ',
    generating('({ root: random.binaryTree(Math.floor(Math.random() * size)) })'),
    'exercise.ts:13',
    'Two builds',
  ],
  ['a syntax error', setting('= ='), 'exercise.ts:11', 'Unexpected token'],
  ['an unknown setting', setting('demand: []'), 'exercise.ts:11', 'demand: is not a setting'],
  ['a bad difficulty', { 'exercise.ts': ["'easy'", "'simple'"] }, 'exercise.ts:6', 'difficulty'],
  [
    'a type that was not called',
    { 'exercise.ts': ['t.number()', 't.number'] },
    'exercise.ts:10',
    'must be a type from `t`',
  ],
  [
    'an invalid case',
    { 'exercise.ts': ['{ root: [0] }', "{ root: ['a'] }"] },
    'exercise.ts:',
    'should be a number',
  ],
  [
    'a broken precondition',
    setting("requires: { 'the root is not 0': ({ root }) => root?.val !== 0 }"),
    'exercise.ts:',
    'requires that the root is not 0',
  ],
  ['a generator that throws', generating('{ throw new Error("oops"); }'), 'exercise.ts:13', 'oops'],
  ['a generator that loops', generating('{ for (;;); }'), 'exercise.ts:13', 'loop for ever'],
  ['a generator that hoards', generating('new Array(1e8).fill(0)'), 'exercise.ts:', 'too much memory'],
  [
    'an import of the file system',
    { 'exercise.ts': ['\n', "\nimport fs from 'node:fs';\n"] },
    'exercise.ts:2',
    'node:fs',
  ],
  [
    'no default export',
    { 'exercise.ts': ['export default', 'const unused ='] },
    'exercise.ts:1',
    'default export',
  ],
  ['a checker that answers false', setting('check: () => false'), 'exercise.ts:', 'must return a message'],
])('reports %s', async (_name, changes, place, words) => {
  const report = await grader.check(changed(changes));
  const lines = formatCheckReport(report, 'folder').split('\n');
  expect(report.passed).toBe(false);
  expect(lines.filter((line) => line.startsWith(`folder/${place}`)).join('\n')).toContain(words);
});

describe('a surviving mutant', () => {
  const withCap = (comment) =>
    changed({
      'solution.ts': ['  return root.val', `${comment}\n  if (root.val > 1e6) return 0;\n  return root.val`],
    });

  test('fails the check, and is shown as a diff', async () => {
    const { passed, mutation } = await grader.check(withCap(''));
    expect(passed).toBe(false);
    expect(mutation.survivors).toContainEqual({
      line: 4,
      change: '> to >=',
      diff: '-   if (root.val > 1e6) return 0;\n+   if (root.val >= 1e6) return 0;',
      reason: null,
    });
  });

  test('is excused only by a mark for that very change, and a mark that excuses nothing is reported', async () => {
    const { problems, mutation } = await grader.check(
      withCap('// equivalent(> to >=): no value is that large\n// equivalent(+ to -): stale'),
    );
    expect(mutation.survivors.filter(({ reason }) => reason).map(({ change }) => change)).toEqual([
      '> to >=',
    ]);
    expect(problems.map(({ message }) => message).join()).not.toContain('(> to >=)');
    expect(problems).toContainEqual({
      file: 'solution.ts',
      line: 4,
      message: expect.stringContaining('Remove this comment'),
    });
  });
});
