import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Feedback, GradeResult } from '../../shared/result.ts';
import type { Lane } from '../execution/pool.ts';
import { mistakesOf } from '../exercise/mistakes.ts';
import { gradeText } from '../score-source.ts';
import { behaviourOf, failureMarks, likeness, TOO_MANY_VISITS, type Behaviour } from './behaviour.ts';
import { prepared } from './once.ts';
import { runPractice, type PracticeRun } from './practice.ts';

interface Known {
  /** Null for the starter's stub, which must not pass for a mistake that it happens to resemble. */
  mistake: Feedback['mistake'];
  behaviour: Behaviour;
  /** For a mistake of size, which passes every small input: its verdict in each group. */
  verdicts?: string;
}

/** Short of 1, since a second small slip should not hide the main one. */
const LIKENESS_NEEDED = 0.9;

function limitVerdicts({ verdict, groups }: GradeResult): string | undefined {
  return verdict === 'step-limit' || verdict === 'depth-limit'
    ? groups.map((group) => group.verdict).join()
    : undefined;
}

export const knownOf = prepared('mistakes', (author, version): Promise<Known[]> => {
  const lanes = { answers: author, author };
  const programs = mistakesOf(version).flatMap(({ id, hint, files }) =>
    files.map((file) => ({ file, mistake: { id, hint } })),
  );
  return Promise.all(
    [...programs, ...(version.fixTheBug ? [] : [{ file: 'starter.ts', mistake: null }])].map(
      async ({ file, mistake }) => {
        const text = version.files[file]!;
        const behaviour = behaviourOf(version, await runPractice(lanes, version, text));
        if (failureMarks(behaviour).size > 0) return { mistake, behaviour };
        return { mistake, behaviour, verdicts: limitVerdicts(await gradeText(lanes, version, text)) };
      },
    ),
  );
});

function fit(behaviour: Behaviour, result: GradeResult, known: Known): number {
  if (behaviour.isIdle ? !known.behaviour.isIdle : known.mistake === null) return 0;
  const [marks, knownMarks] = [failureMarks(behaviour), failureMarks(known.behaviour)];
  if (marks.size === 0)
    return known.verdicts !== undefined && known.verdicts === limitVerdicts(result) ? 1 : 0;
  const share = likeness(behaviour, known.behaviour);
  // Right answers from reading too much are one mistake, on whichever inputs they cross the line.
  const onlyVisits = [marks, knownMarks].every((each) => each.size === 1 && each.has(TOO_MANY_VISITS));
  return onlyVisits ? LIKENESS_NEEDED + share * (1 - LIKENESS_NEEDED) : share;
}

/** The known mistake that a submission behaves like; none when two fit equally well. */
export async function nameMistake(
  author: Lane,
  version: ExerciseVersion,
  run: PracticeRun,
  result: GradeResult,
): Promise<Feedback['mistake']> {
  if (!version.rules.hints || run.alone.length === 0) return null;
  const behaviour = behaviourOf(version, run);
  const fits = (await knownOf(author, version)).map((known) => ({
    mistake: known.mistake,
    fit: fit(behaviour, result, known),
  }));
  const best = Math.max(LIKENESS_NEEDED, ...fits.map((each) => each.fit));
  const winners = fits.filter((each) => each.fit === best);
  return new Set(winners.map(({ mistake }) => mistake?.id)).size === 1 ? winners[0]!.mistake : null;
}
