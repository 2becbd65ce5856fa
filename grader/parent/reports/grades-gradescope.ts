import { InputError } from '../../shared/input-error.ts';
import type { GroupResult } from '../../shared/result.ts';
import type { SubmissionResult } from '../batch/submission-result.ts';
import { studentView } from '../student-view.ts';
import { formatJson } from './json.ts';
import { printableText } from './printable.ts';
import { describeCase, describeFeedback, describeMessage } from './result-text.ts';

function testOf({ name, hidden, verdict, score, maxScore, failure }: GroupResult): object {
  const outcome = hidden ? `${verdict} (the cases of this group are hidden)` : verdict;
  return {
    name,
    score,
    max_score: maxScore,
    status: verdict === 'accepted' ? 'passed' : 'failed',
    output: printableText(failure ? `${outcome}\n${describeCase(failure)}` : outcome),
    output_format: 'text',
    // A hidden group shows only its name, verdict and points. To hide the test would hide the total too.
    visibility: 'visible',
  };
}

/** Gradescope's `results.json`. Students read it, so it never holds a hidden case, whatever the result does. */
export function format(results: readonly SubmissionResult[]): string {
  const [result] = results;
  if (!result || results.length > 1) {
    throw new InputError(
      `Gradescope's format holds one submission, and there are ${results.length}. Name one file or one student's folder.`,
    );
  }
  const view = studentView(result);
  return formatJson({
    // Without a score Gradescope reports that the autograder failed, and a grader's fault must not become a 0.
    ...(view.score !== null && { score: view.score }),
    // Whole seconds, because code that has seen a hidden input could spell it out in its running time.
    execution_time: Math.ceil((result.timing.milliseconds ?? 0) / 1000),
    output: printableText([describeMessage(view), ...describeFeedback(view)].filter(Boolean).join('\n\n')),
    output_format: 'text',
    stdout_visibility: 'hidden',
    tests: view.score === null ? [] : view.groups.map(testOf),
  });
}
