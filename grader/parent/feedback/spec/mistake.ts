import type { Feedback, GradeResult } from '../../../shared/result.ts';
import { runSpec } from '../../execution/run-spec.ts';
import { mistakesOf } from '../../exercise/mistakes.ts';
import { programOf } from '../../exercise/programs.ts';
import { orderOf, visibleTests } from '../../exercise/spec-tests.ts';
import { judgeTest } from '../../judge/spec-test.ts';
import { gradeBySpec } from '../../score-spec.ts';
import { prepared } from '../once.ts';
import type { Program } from '../practice.ts';

/** For each visible test, how it failed; empty where it passed. */
export type Failures = string[];

export async function failuresOf({ lanes, version, text }: Program): Promise<Failures> {
  const orders = visibleTests(version).map((testCase) => orderOf(testCase));
  const { runs } = await runSpec(lanes.answers, version, text, orders);
  // What an error says depends on the names in the code.
  return runs.map((run) => {
    const { verdict, message } = judgeTest(version, run, []);
    return run.stop ? `${run.stop.specLine} ${verdict === 'wrong-answer' ? message : verdict}` : '';
  });
}

function lostGroups({ groups }: GradeResult): number[] {
  return groups.flatMap(({ verdict }, index) => (verdict === 'accepted' ? [] : index));
}

export const knownOfSpec = prepared('spec-mistakes', (author, version) => {
  const programs = mistakesOf(version).flatMap(({ id, hint, files }) =>
    files.map((file) => ({ mistake: { id, hint }, text: programOf(version, file) })),
  );
  return Promise.all(
    programs.map(async ({ mistake, text }) => ({
      mistake,
      failures: await failuresOf({ lanes: { answers: author, author }, version, text }),
      lost: lostGroups(await gradeBySpec(author, version, text)),
    })),
  );
});

/**
 * The one listed mistake that passes and fails every visible test just as the source does. The source must have lost
 * each group that the mistake loses too, which its score has told the student already.
 */
export async function matchSpecMistake(
  { lanes, version }: Program,
  failures: Failures,
  result: GradeResult,
): Promise<Feedback['mistake']> {
  // Any number of bugs fail everything, or throw.
  if (failures.every(Boolean) || !failures.some((each) => each.includes('expect('))) return null;
  const lost = lostGroups(result);
  const alike = (await knownOfSpec(lanes.author, version)).filter(
    (known) =>
      known.failures.every((each, index) => each === failures[index]) &&
      known.lost.every((group) => lost.includes(group)),
  );
  return new Set(alike.map(({ mistake }) => mistake.id)).size === 1 ? alike[0]!.mistake : null;
}
