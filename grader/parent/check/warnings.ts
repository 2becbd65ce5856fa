import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { makeRunnable } from '../authors-program.ts';
import type { Lane } from '../execution/pool.ts';
import { lineOf, type Problem } from '../exercise/problem.ts';
import { placeInFolder, programOf, readProgram } from '../exercise/programs.ts';
import { rightAnswersOf } from '../exercise/right-answers.ts';
import { blaming, CheckerFailure } from '../judge/checker.ts';
import { explainHalt } from '../judge/halt-message.ts';
import type { Scores } from './report.ts';
import { gradingOnce, scoreOf, type GradeSource } from './scores.ts';
import { skippedTests } from './spec-advice.ts';
import { stubsOf } from './stubs.ts';

/** In hundredths of the full score. */
const FAIR = { mostForAStub: 20, leastAfterASlip: 60, mostAfterASlip: 95 };
/** A mistake deserves more than a stub when it gets this share of the way from the stub's passes to all. */
const CLEARLY_BETTER = 1 / 2;
const CUT_BY_TRAIT = 'Give the kind of input that it gets wrong a group of its own, using `with`.';

function outOf(score: number, { maxScore }: Scores): string {
  return `${Number(score.toFixed(2))} of ${Number(maxScore.toFixed(2))}`;
}

function percent(score: number, { maxScore }: Scores): number {
  return Number(((100 * score) / maxScore).toFixed(6));
}

function highest(scores: (number | null)[]): number {
  return Math.max(0, ...scores.map((score) => score ?? 0));
}

function atGroups(version: ExerciseVersion, message: string, quoted = ''): Problem {
  return { file: 'exercise.ts', line: lineOf(version, 'exercise.ts', quoted, 'groups:'), message };
}

/** Why a stub gets no grade. */
async function checkerWarnings(version: ExerciseVersion, grade: GradeSource): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const { name, source } of stubsOf(version)) {
    try {
      await blaming(`the stub that ${name}`, grade(source));
    } catch (error) {
      if (!(error instanceof CheckerFailure)) throw error;
      const problem = await error.explain();
      warnings.push({ ...problem, message: `Code that ${name} gets no grade. ${problem.message}` });
    }
  }
  return warnings;
}

/** Such a statement may have been set-up, and then the reference gives wrong expected answers. */
async function leftOutWarnings(author: Lane, version: ExerciseVersion): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const file of rightAnswersOf(version)) {
    if ('unreadable' in readProgram(version, file)) continue;
    const { cause } = await makeRunnable(author, version, file);
    if (!cause) continue;
    const { message, location } = explainHalt(cause, version.signature);
    warnings.push({
      ...(location ? placeInFolder(version, file, location.line) : { file, line: 1 }),
      message: `A statement outside the functions fails and is left out, so mend it if the answers depend on it. ${message}`,
    });
  }
  return warnings;
}

function stubWarnings(version: ExerciseVersion, scores: Scores): Problem[] {
  return scores.stubs.flatMap(({ name, score }) => {
    if (score === null || percent(score, scores) <= FAIR.mostForAStub) return [];
    const message = `Code that ${name} scores ${outOf(score, scores)}. Give the groups that it passes a case with another answer, or fewer points.`;
    return [atGroups(version, message)];
  });
}

function traitWarnings(version: ExerciseVersion, scores: Scores): Problem[] {
  return scores.traits.flatMap(({ name, score, groups }) => {
    const share = percent(score, scores);
    if (share >= FAIR.leastAfterASlip && share <= FAIR.mostAfterASlip) return [];
    const advice =
      share < FAIR.leastAfterASlip
        ? `Such inputs are in ${groups.map((group) => `"${group}"`).join(', ')}. Keep them to fewer groups.`
        : `Give such inputs ${groups.length > 0 ? 'more points' : 'a group, using `with`'}.`;
    return [
      atGroups(
        version,
        `Code that is wrong only when ${name} scores ${outOf(score, scores)}. ${advice}`,
        name,
      ),
    ];
  });
}

/** A mistake that is wrong nearly everywhere may fairly score as a stub does, so the cases that each passes are counted. */
async function mistakeWarnings(author: Lane, version: ExerciseVersion, scores: Scores): Promise<Problem[]> {
  const stubScore = highest(scores.stubs.map(({ score }) => score));
  const low = scores.mistakes.filter(({ score }) => score !== null && score <= stubScore);
  if (low.length === 0 || version.spec) return [];

  const groups = version.groups.map((group) => ({
    ...group,
    points: group.cases.length,
    credit: 'by-case' as const,
  }));
  const total = groups.reduce((sum, { points }) => sum + points, 0);
  const countPassed = gradingOnce(author, { ...version, groups });
  const byStubs = highest(
    await Promise.all(stubsOf(version).map(({ source }) => scoreOf(countPassed, source))),
  );
  const warnings: Problem[] = [];
  for (const { name, score } of low) {
    const file = `mistakes/${name}.ts`;
    const passed = (await scoreOf(countPassed, programOf(version, file))) ?? 0;
    if (passed - byStubs <= (total - byStubs) * CLEARLY_BETTER) continue;
    const message = `It passes ${passed} of the ${total} cases, but scores ${outOf(score!, scores)}, no more than a stub. ${CUT_BY_TRAIT}`;
    warnings.push({ file, line: 1, message });
  }
  if (warnings.length > 0 || low.length < scores.mistakes.length || scores.traits.length > 0) return warnings;
  return [
    atGroups(
      version,
      'No mistake scores more than a stub. Give each kind of input a group of its own, using `with`.',
    ),
  ];
}

/** Mostly where the groups do not tell a small slip from no attempt. Advice only: none of it fails a check. */
export async function warningsOn(
  author: Lane,
  version: ExerciseVersion,
  scores: Scores,
  grade: GradeSource,
): Promise<Problem[]> {
  return [
    ...(await leftOutWarnings(author, version)),
    ...(await checkerWarnings(version, grade)),
    ...skippedTests(version),
    ...stubWarnings(version, scores),
    ...traitWarnings(version, scores),
    ...(await mistakeWarnings(author, version, scores)),
  ];
}
