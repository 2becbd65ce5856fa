import { formatCheckReport } from '../../grader/parent/check/report-text.ts';
import { stubsOf } from '../../grader/parent/check/stubs.ts';
import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { describeResult } from '../../grader/parent/reports/result-text.ts';
import { studentView } from '../../grader/parent/student-view.ts';
import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();

const sumAfter = (code) =>
  `${SUM.replaceAll(/\bf\b/g, 'sum')}\nfunction f(root) { ${code}; return sum(root); }`;

describe('credit by case', () => {
  const cases = '[901, 902, 903, 904, 905, 906].map((key) => ({ root: [key] }))';
  const withCredit = (credit) =>
    grader.build(sumExercise(`{ name: 'g', points: 20, ${credit} cases: ${cases} }`));
  let version;
  beforeAll(async () => (version = await withCredit("credit: 'by-case',")));

  test.each([
    ['', 'accepted', 30],
    ['if (root.val === 901) return 0', 'wrong-answer', 26.66],
    ['if (root.val > 900 && root.val < 906) throw 1', 'runtime-error', 13.33],
    ['if (root.val > 900) return 0', 'wrong-answer', 10],
    ['while (root.val === 901 || root.val === 902);', 'step-limit', 23.33],
    // After three endless loops or recursions, the rest count as failed.
    ['while (root.val === 902); if (root.val === 903 || root.val === 904) f(root)', 'step-limit', 13.33],
  ])('%s', async (code, verdict, score) => {
    expect(await grader.grade(version, sumAfter(code))).toMatchObject({ verdict, score, maxScore: 30 });
  });

  test('is not the default', async () => {
    for (const credit of ['', "credit: 'all-or-nothing',"]) {
      const { score } = await grader.grade(
        await withCredit(credit),
        sumAfter('if (root.val === 901) return 0'),
      );
      expect(score).toBe(10);
    }
  });

  test('shows a student the points, and staff the first failing case', async () => {
    const [early, late] = await Promise.all(
      [902, 905].map((key) => grader.grade(version, sumAfter(`if (root.val === ${key}) throw root.val`))),
    );
    expect(early.groups[1].failure.input).toEqual([[902]]);
    expect(studentView(early)).toEqual(studentView(late));
    expect(describeResult(studentView(early))).toMatch(/g +16.66\/20 +runtime-error \(hidden\)/);
  });
});

describe('check', () => {
  const mistake = sumAfter('if (!root) return null');
  const check = (groups, settings = '') =>
    grader.check(sumExercise(groups, settings, { 'mistakes/empty.ts': `// A hint.\n${mistake}` }));
  const ordinary = (points) => `{ name: 'ordinary', points: ${points}, cases: { generated: 30, with: [] } },`;
  const empty = (points) =>
    `{ name: 'empty', points: ${points}, cases: { generated: 1, with: ['the tree is empty'] } },`;

  test('prints what mistakes, stubs and slips score', async () => {
    const report = await check(ordinary(75) + empty(15));
    expect(formatCheckReport(report, '.').split('\n').slice(1)).toEqual([
      '     85/100  wrong only when the tree is empty',
      '     85/100  mistake empty',
      '      0/100  stub that does nothing',
      '     15/100  stub that returns 0',
      '      0/100  stub that returns 1',
      '      0/100  stub that returns -1',
    ]);
  });

  test.each([
    [ordinary(65) + empty(25), '', /exercise.ts:\d+: warning: Code that returns 0 scores 25 of 100/],
    [ordinary(89) + empty(1), '', /when the tree is empty scores 99 of 100. Give such inputs more points/],
    [
      `${ordinary(40) + empty(10)} { name: 'mixed', points: 40, cases: { generated: 9 } }`,
      '',
      /when the tree is empty scores 50 of 100. Such inputs are in "empty", "mixed"/,
    ],
    [
      ordinary(80) + empty(10),
      "traits: { 'the root is 7': ({ root }) => root?.val === 7 },",
      /when the root is 7 scores 100 of 100. Give such inputs a group/,
    ],
  ])('warns, and passes: %#', async (groups, settings, warning) => {
    const report = await check(groups, settings);
    expect(report).toMatchObject({ passed: true, warnings: { length: 1 } });
    expect(formatCheckReport(report, '.')).toMatch(warning);
  });

  test('warns of a mistake that is mostly right and scores as a stub does', async () => {
    const report = await grader.check(
      sumExercise("{ name: 'all', points: 90, cases: { generated: 39 } }", '', {
        'mistakes/empty.ts': `// A hint.\n${mistake}`,
        'mistakes/hopeless.ts': '// A hint.\nconst f = () => 1e6;',
        'statement.md': '```example\nroot = []\n=> 0\n```\n```example\nroot = [5]\n=> 5\n```\n',
      }),
    );
    expect(report).toMatchObject({
      passed: true,
      warnings: [
        { file: 'mistakes/empty.ts', message: expect.stringContaining('passes 39 of the 41 cases') },
      ],
    });
  });

  test("passes although the exercise's checker throws on a stub's answer", async () => {
    const checker = `check({ answer, expected }) {
      if (answer === -1 && expected === 6) throw new Error('oops');
      return answer === expected ? undefined : 'No.';
    },`;
    expect(await check(ordinary(80) + empty(10), checker)).toMatchObject({ passed: true });
  });
});

test.each([
  ['validate-bst', ['does nothing', 'returns false', 'returns true']],
  ['list-reverse', ['does nothing', 'returns null', 'returns head unchanged']],
  ['level-order', ['does nothing', 'returns []']],
  ['nary-outline', ['does nothing', 'returns ""']],
  ['linked-list', ['does nothing', 'answers as if it were empty', 'always answers true']],
])('the stubs of %s run, and are wrong', async (slug, names) => {
  const version = readBundledVersion(slug);
  const stubs = stubsOf(version);
  expect(stubs.map(({ name }) => name)).toEqual(names);
  for (const { source } of stubs) expect((await grader.grade(version, source)).verdict).toBe('wrong-answer');
});
