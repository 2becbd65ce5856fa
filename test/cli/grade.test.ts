import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SubmissionResult } from '../../grader/index.ts';
import { folderOf, rightAnswer, wrongAnswer, zipOf } from '../grader/batch/sample-files.ts';
import { treegrade } from '../support/command.ts';

const folder = folderOf({
  'a-right.ts': rightAnswer,
  'b-wrong.ts': wrongAnswer,
  'c-binary.ts': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 1, 2, 3, 0]),
  'd-endless.js': 'function closestValue() { for (;;); }',
  'e-huge.ts': rightAnswer.padEnd(70_000),
  'f-copy.ts': wrongAnswer,
  'g-utf16.ts': Buffer.from(`\uFEFF${rightAnswer}`, 'utf16le'),
  'notes.txt': '',
});
const right = join(folder, 'a-right.ts');
const wrong = join(folder, 'b-wrong.ts');

const grade = (...args: string[]) => treegrade(['grade', 'closest-value', ...args]);

async function gradeAsJson(...args: string[]) {
  const { stdout, ...rest } = await grade(...args, '--format', 'json');
  return { results: JSON.parse(stdout) as SubmissionResult[], ...rest };
}

const hiddenFailures = ({ groups }: SubmissionResult) =>
  groups.filter(({ hidden, failure }) => hidden && failure);

test('each file of a folder gets its own verdict, and a bad one stops nothing', async () => {
  const { results, status, stderr } = await gradeAsJson(folder);
  expect(results.map(({ verdict }) => verdict)).toEqual([
    'accepted',
    'wrong-answer',
    'unreadable',
    'step-limit',
    'unreadable',
    'wrong-answer',
    'accepted',
  ]);
  expect(results[1]).toMatchObject({
    file: wrong,
    exercise: 'closest-value',
    mistake: { id: 'assumes-ordered' },
    counterexample: { input: [expect.any(Array), expect.any(Number)] },
    timing: { milliseconds: expect.any(Number) },
  });
  expect({ ...results[4], file: '', message: '', timing: {} }).toEqual({
    ...results[2],
    file: '',
    message: '',
    timing: {},
  });
  // The same timing too, since the copy was not run.
  expect({ ...results[5], file: wrong }).toEqual(results[1]);
  expect(results.flatMap(hiddenFailures)).toEqual([]);
  expect(stderr).toMatch(/notes\.txt[^]*Grading: 7 of 7\n$/);
  expect(status).toBe(1);
});

test('--scores-only drops the feedback, --show-hidden adds hidden cases, and --exit-zero is obeyed', async () => {
  const { results, status } = await gradeAsJson(
    wrong,
    '--scores-only',
    '--show-hidden',
    '--exit-zero',
    '--jobs',
    '1',
  );
  expect(results).toMatchObject([
    { verdict: 'wrong-answer', mistake: null, counterexample: null, growth: null },
  ]);
  expect(hiddenFailures(results[0])).not.toEqual([]);
  expect(status).toBe(0);
});

test('a right answer exits with 0 and says nothing on standard error', async () => {
  expect(await grade(right)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^accepted +100\/100/),
    stderr: '',
  });
});

test("a Canvas zip is graded against an exercise's folder into a file", async () => {
  const zip = await zipOf({ 'exampleada_LATE_101_900_tree.ts': rightAnswer });
  const out = join(folderOf({}), 'reports/grades.csv');
  const { status, stdout } = await treegrade([
    'grade',
    'exercises/closest-value',
    zip,
    '--format',
    'csv',
    '--out',
    out,
  ]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(readFileSync(out, 'utf8')).toContain(',exampleada,101,yes,closest-value,accepted,100,100,');
});

test.each([
  ['a missing file', ['closest-value', right, 'absent.ts'], 'absent.ts'],
  ['an unknown exercise', ['no-such-exercise', right], 'no-such-exercise'],
  ['an empty folder', ['closest-value', folderOf({})], 'no submissions'],
  ['a broken zip', ['closest-value', join(folderOf({ 'a.zip': 'text' }), 'a.zip')], 'not a zip'],
  ['an unknown format', ['closest-value', right, '--format', 'xml'], 'junit'],
  ['no jobs', ['closest-value', right, '--jobs', '0'], '1 or more'],
  ['a report over a submission', ['closest-value', right, '--out', wrong], 'not a report'],
  ['a report over a folder', ['closest-value', right, '--out', folder], 'it is a folder'],
])('%s is a wrong call', async (_, args, cause) => {
  expect(await treegrade(['grade', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('it makes no database', async () => {
  const data = join(folderOf({}), 'data');
  expect((await treegrade(['grade', 'closest-value', right], { TREEGRADE_DATA: data })).status).toBe(0);
  expect(existsSync(data)).toBe(false);
});
