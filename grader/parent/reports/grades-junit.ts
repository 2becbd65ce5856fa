import type { SubmissionResult } from '../batch/submission-result.ts';
import { formatJunit, type JunitCase } from './junit.ts';
import { describeMessage, describeResult, describeScore } from './result-text.ts';

function problemOf(result: SubmissionResult): JunitCase['problem'] {
  if (result.verdict === 'accepted') return undefined;
  return {
    kind: result.verdict === 'grader-error' ? 'error' : 'failure',
    type: result.verdict,
    message: `${result.verdict}, ${describeScore(result)}. ${describeMessage(result)}`,
    details: describeResult(result),
  };
}

/** A suite for each exercise and a case for each submission, so that a CI page counts submissions. */
export function format(results: readonly SubmissionResult[]): string {
  const exercises = new Map(results.map(({ exercise, version }) => [exercise, version]));
  const suites = [...exercises].map(([exercise, version]) => ({
    name: exercise,
    properties: { version },
    cases: results
      .filter((result) => result.exercise === exercise)
      .map((result) => ({
        name: result.student === null ? result.file : `${result.student} (${result.file})`,
        className: exercise,
        file: result.file,
        seconds: (result.timing.milliseconds ?? 0) / 1000,
        problem: problemOf(result),
      })),
  }));
  return formatJunit('treegrade', suites);
}
