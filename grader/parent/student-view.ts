import type { GradeResult, GroupResult } from '../shared/result.ts';
import { totalOf } from './judge/result.ts';

export type FeedbackLevel = 'full' | 'no-hints' | 'examples-only';

/** At the level `examples-only`, verdict and score are those of the visible groups, and `withheld` says so. */
export type StudentResult = GradeResult & { withheld?: true };

function shownGroup({ name, hidden, verdict, score, maxScore, failure }: GroupResult): GroupResult {
  return { name, hidden, verdict, score, maxScore, ...(failure && !hidden && { failure }) };
}

/** The one way that a result reaches a student. It names each field, so that a new one stays private. */
export function studentView(result: GradeResult, level: FeedbackLevel = 'full'): StudentResult {
  // That the checker failed would itself tell of the hidden cases.
  if (level === 'examples-only' && result.onExamples) return studentView(result.onExamples, level);
  const view: StudentResult = {
    exercise: result.exercise,
    version: result.version,
    verdict: result.verdict,
    score: result.score,
    maxScore: result.maxScore,
    message: result.message,
    ...(result.location && { location: result.location }),
    groups: result.groups.map(shownGroup),
    output: result.output,
    mistake: level === 'full' ? result.mistake : null,
    diagnosis: level === 'full' ? result.diagnosis : null,
    repair: null,
    counterexample: result.counterexample,
    growth: result.growth,
    // Running time is a number that code which has seen a hidden input can choose.
    timing: {},
  };
  return level === 'examples-only' ? examplesOnly(view) : view;
}

function examplesOnly(view: StudentResult): StudentResult {
  if (view.verdict === 'grader-error') return view;
  const groups = view.groups.filter((group) => !group.hidden);
  const passed = groups.every((group) => group.verdict === 'accepted');
  return {
    ...view,
    ...(passed && {
      verdict: 'accepted',
      message: 'The examples pass. The other results are shown when grades are released.',
    }),
    score: totalOf(groups),
    maxScore: groups.reduce((sum, group) => sum + group.maxScore, 0),
    groups,
    counterexample: null,
    growth: null,
    withheld: true,
  };
}
