import { gradingOnce, scoresOf } from '../../grader/parent/check/scores.ts';
import { warningsOn } from '../../grader/parent/check/warnings.ts';
import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { listBundledExercises, readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { programOf } from '../../grader/parent/exercise/programs.ts';

const author = { pool: new SandboxPool(1), priority: 'background' };
afterAll(() => author.pool.close());

const slugs = listBundledExercises().map(({ slug }) => slug);

describe.each(slugs)('%s:', (slug) => {
  let version, grade, scores;
  beforeAll(async () => {
    version = readBundledVersion(slug);
    grade = gradingOnce(author, version);
    scores = await scoresOf(author, version, grade);
  });

  test('code that is wrong on one special kind of input scores 60 to 95', () => {
    // A spec has no traits, so each of its mistakes stands for one.
    const slips = version.spec ? scores.mistakes : scores.traits;
    expect(slips.length).toBeGreaterThan(0);
    expect(slips.filter(({ score }) => score < 60 || score > 95)).toEqual([]);
  });

  test('a stub scores at most 20', () => {
    expect(scores.stubs.filter(({ score }) => score === null || score > 20)).toEqual([]);
  });

  test('the untouched starter scores at most 20', async () => {
    const { score } = await grade(programOf(version, 'starter.ts'));
    expect(score).toBeLessThanOrEqual(20);
  });

  test('check has no warning', async () => {
    expect(await warningsOn(author, version, scores, grade)).toEqual([]);
  });

  test("each group's name says what it tests", () => {
    const names = version.groups.map(({ name }) => name);
    expect(names.filter((name) => /\b(edge|corner|special) cases?\b|\brandom\b/i.test(name))).toEqual([]);
  });
});
