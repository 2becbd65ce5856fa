import type { ExerciseVersion, TestGroup } from '../../shared/exercise-version.ts';
import {
  NO_FEEDBACK,
  type CaseReport,
  type GradeResult,
  type GroupResult,
  type Verdict,
} from '../../shared/result.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Finding } from './finding.ts';

const hiddenFailures: Partial<Record<Verdict, string>> = {
  'wrong-answer': 'gave a wrong answer',
  'runtime-error': 'threw an error',
  'missing-function': 'lacked a method',
  'rule-broken': 'used a built-in that this exercise forbids',
  'step-limit': 'took too many steps or read too many nodes',
  'depth-limit': 'went too many calls deep',
  'memory-limit': 'used too much memory',
  'time-limit': 'used up its time inside built-in functions',
};

export interface JudgedGroup {
  group: TestGroup;
  finding: Finding;
  failure?: CaseReport;
  /** How many cases passed, when some did not. */
  passed?: number;
  /** The finding owes nothing to a hidden case. */
  isPublic?: true;
}

/** A share is rounded down, so that only a pass of every case earns all the points. */
export function pointsFor({ points, credit, cases }: TestGroup, passed: number): number {
  if (passed === cases.length) return points;
  return credit === 'by-case'
    ? Math.floor(Number(((100 * points * passed) / cases.length).toFixed(6))) / 100
    : 0;
}

export function totalOf(groups: Pick<GroupResult, 'score' | 'maxScore'>[]): number {
  const total = groups.reduce((sum, { score }) => sum + score, 0);
  // Shares are hundredths, whose sum picks up stray digits.
  return groups.some(({ score, maxScore }) => score > 0 && score < maxScore)
    ? Number(total.toFixed(6))
    : total;
}

function headline(version: ExerciseVersion, failed: JudgedGroup | undefined): Finding {
  if (!failed) return { verdict: 'accepted', message: 'All tests pass.' };
  const { group, finding, failure, isPublic } = failed;
  if (group.hidden && !isPublic) {
    // Only the verdict is used: the finding's words and place come from code that has seen a hidden input.
    const lacksAFunction = finding.verdict === 'missing-function' && version.signature.kind !== 'class';
    const what = lacksAFunction ? 'lacked a function' : (hiddenFailures[finding.verdict] ?? 'failed');
    return { verdict: finding.verdict, message: `Your code ${what} in the hidden group "${group.name}".` };
  }
  if (!failure || version.signature.kind === 'class') return finding;
  return { ...finding, message: `${cut(failure.call, 120)}: ${finding.message}` };
}

function groupResult({ group, finding: { verdict }, failure, passed = 0 }: JudgedGroup): GroupResult {
  const { name, hidden, points } = group;
  return {
    name,
    hidden,
    verdict,
    score: verdict === 'accepted' ? points : pointsFor(group, passed),
    maxScore: points,
    ...(failure && { failure }),
  };
}

function assemble(
  version: ExerciseVersion,
  { verdict, message, location }: Finding,
  judged: JudgedGroup[],
  output: string,
): GradeResult {
  const groups = judged.map(groupResult);
  return {
    exercise: version.slug,
    version: version.hash,
    verdict,
    score: totalOf(groups),
    maxScore: groups.reduce((sum, group) => sum + group.maxScore, 0),
    message,
    ...(location && { location }),
    groups,
    output,
    ...NO_FEEDBACK,
    timing: {},
  };
}

export function resultOf(version: ExerciseVersion, judged: JudgedGroup[], output: string): GradeResult {
  return assemble(
    version,
    headline(
      version,
      judged.find(({ finding }) => finding.verdict !== 'accepted'),
    ),
    judged,
    output,
  );
}

/** The result of a source that was never run. */
export function unrunResult(version: ExerciseVersion, finding: Finding): GradeResult {
  const result = assemble(
    version,
    finding,
    version.groups.map((group) => ({ group, finding })),
    '',
  );
  return finding.verdict === 'grader-error' ? { ...result, score: null } : result;
}
