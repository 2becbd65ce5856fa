import { parse as parseCsv } from 'csv-parse/sync';
import { parse as parseJunit, type TestSuites } from 'junit2json';
import { formatReport, grade, InputError, type SubmissionResult } from '../../../grader/index.ts';
import { rightAnswer, wrongAnswer } from '../batch/sample-files.ts';

const nasty = '\x1b[2J\x9b\u202e\0\ud800]]><x/>]]></failure>&"\n::error::forged';
const rude = `console.log(${JSON.stringify(nasty)});
function closestValue() { throw new Error(${JSON.stringify(nasty)}); }`;

let right: SubmissionResult, wrong: SubmissionResult, hostile: SubmissionResult, fault: SubmissionResult;

beforeAll(async () => {
  const sources = { 'right.ts': rightAnswer, 'wrong.ts': wrongAnswer, [`=1+1${nasty}.ts`]: rude };
  const inputs = Object.entries(sources).map(([file, source]) => ({ file, source }));
  [right, wrong, hostile] = await grade('closest-value', inputs, { showHidden: true });
  fault = {
    ...right,
    file: 'fault.ts',
    verdict: 'grader-error',
    score: null,
    groups: [],
    message: 'A fault.',
  };
});

test('text gives the hint and draws the counterexample', async () => {
  const text = await formatReport([right, wrong], 'text');
  expect(text).toMatch(/^accepted +100\/100 {2}right\.ts\nwrong-answer +\d+\/100 {2}wrong\.ts\n/);
  expect(text).toContain(`Hint (assumes-ordered): ${wrong.mistake!.hint.split('\n')[0]}`);
  const [, counterexample] = text.split('Smallest failing input:');
  expect(counterexample).toContain(wrong.counterexample!.call);
  expect(counterexample).toMatch(/root = \[.*\]\n.*\d.*\n[^]*Expected: .*\n.*Actual: /);
  expect(text).toMatch(/2 submissions: 1 accepted, 1 wrong-answer\.\n$/);
});

test('every report gives the diagnosis, and the repair only when hidden details were asked for', async () => {
  const source = 'const maxDepth = (n) => (n ? 1 + Math.max(maxDepth(n.left), maxDepth(n.left)) : 0);';
  async function contents(showHidden: boolean) {
    const results = await grade('max-depth', { file: 'left.ts', source }, { showHidden });
    const reports = (['text', 'json', 'junit', 'gradescope'] as const).map((format) =>
      formatReport(results, format),
    );
    return (await Promise.all(reports)).map((report) => [
      report.includes('On line 1'),
      report.includes('n.right'),
    ]);
  }
  expect(await contents(false)).toEqual(Array(4).fill([true, false]));
  expect(await contents(true)).toEqual([...Array(3).fill([true, true]), [true, false]]);
});

test.each(['text', 'json', 'csv', 'junit', 'gradescope'] as const)(
  "%s passes on none of a student's control characters",
  async (format) => {
    const report = await formatReport([hostile], format);
    expect(report).toContain('forged');
    expect(report.replace(/\r?\n/g, '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  },
);

test("a student's text cannot start a line of the text report, where a CI runner would obey it", async () => {
  expect(await formatReport([hostile], 'text')).not.toMatch(/^\s*::/m);
});

test('JSON keeps every character', async () => {
  expect(JSON.parse(await formatReport([hostile], 'json'))).toEqual([hostile]);
});

test('CSV has a row a submission, a column a group, and no formula', async () => {
  const csv = await formatReport([wrong, hostile, fault], 'csv');
  const rows: Record<string, string>[] = parseCsv(csv, { bom: true, columns: true });
  expect(rows).toMatchObject([
    { file: 'wrong.ts', verdict: 'wrong-answer', score: `${wrong.score}`, mistake: 'assumes-ordered' },
    { file: expect.stringMatching(/^'=1\+1/), verdict: 'runtime-error' },
    { verdict: 'grader-error', score: '' },
  ]);
  for (const { name, score } of wrong.groups) expect(rows[0][`group: ${name}`]).toBe(`${score}`);
});

test('JUnit parses, and tells failures from faults', async () => {
  const report = (await parseJunit(
    await formatReport([right, wrong, hostile, fault], 'junit'),
  )) as TestSuites;
  expect(report).toMatchObject({ tests: 4, failures: 2, errors: 1 });
  expect(report.testsuite![0].testcase).toMatchObject([
    { name: 'right.ts', classname: 'closest-value' },
    { failure: [{ type: 'wrong-answer', inner: expect.stringContaining('Smallest failing input') }] },
    { failure: [{ type: 'runtime-error', inner: expect.stringContaining('</failure>&"') }] },
    { error: [{ type: 'grader-error' }] },
  ]);
});

describe("Gradescope's results.json", () => {
  test('has the score and a visible test for each group', async () => {
    expect(JSON.parse(await formatReport([wrong], 'gradescope'))).toMatchObject({
      score: wrong.score,
      output: expect.stringContaining('assumes-ordered'),
      tests: wrong.groups.map(({ name, score, maxScore, verdict }) => ({
        name,
        score,
        max_score: maxScore,
        status: verdict === 'accepted' ? 'passed' : 'failed',
        visibility: 'visible',
      })),
    });
  });

  test('is the same whether or not the result holds hidden cases', async () => {
    expect(wrong.groups.some(({ hidden, failure }) => hidden && failure)).toBe(true);
    const groups = wrong.groups.map((group) => (group.hidden ? { ...group, failure: undefined } : group));
    expect(await formatReport([wrong], 'gradescope')).toBe(
      await formatReport([{ ...wrong, groups }], 'gradescope'),
    );
  });

  test('has no score after a fault, and refuses a whole class', async () => {
    expect(JSON.parse(await formatReport([fault], 'gradescope'))).not.toHaveProperty('score');
    await expect(formatReport([right, wrong], 'gradescope')).rejects.toThrow(InputError);
  });
});
