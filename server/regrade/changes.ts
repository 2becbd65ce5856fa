import type { GradeResult, GroupResult } from '../../grader/shared/result.ts';
import type { Scope } from '../submissions/regrade-scope.ts';
import type { Change, MovedGroup, Subject } from './report.ts';

export type Score = Pick<GradeResult, 'score' | 'maxScore'>;

/** Versions may differ in their total of points, so shares are compared. No grade at all is below any. */
export function directionOf(before: Score, after: Score): Change['direction'] | 'same' {
  const share = ({ score, maxScore }: Score): number => (score === null ? -1 : score / maxScore);
  const gain = share(after) - share(before);
  if (Math.abs(gain) < 1e-9) return 'same';
  return gain > 0 ? 'up' : 'down';
}

function standingOf(groups: GroupResult[], name: string): MovedGroup['old'] {
  const group = groups.find((candidate) => candidate.name === name);
  return group ? { verdict: group.verdict, score: group.score, maxScore: group.maxScore } : null;
}

function movedGroups(before: GroupResult[], after: GroupResult[]): MovedGroup[] {
  return [...new Set([...after, ...before].map(({ name }) => name))]
    .map((name) => ({ name, old: standingOf(before, name), new: standingOf(after, name) }))
    .filter((group) => group.old?.score !== group.new?.score || group.old?.verdict !== group.new?.verdict);
}

/** For two results whose scores differ. */
export function changeOf(subject: Subject, before: GradeResult, after: GradeResult): Change {
  return {
    ...subject,
    direction: directionOf(before, after) === 'up' ? 'up' : 'down',
    oldScore: before.score,
    newScore: after.score,
    oldMaxScore: before.maxScore,
    newMaxScore: after.maxScore,
    oldVerdict: before.verdict,
    newVerdict: after.verdict,
    groups: movedGroups(before.groups, after.groups),
  };
}

export function subjectOf(
  { id, user }: { id: number; user: { email: string; name: string } },
  assignmentIds: number[],
  scope: Scope,
): Subject {
  const courses = new Set(
    assignmentIds.flatMap((assignmentId) => scope.courses.get(assignmentId)?.code ?? []),
  );
  return { submission: id, student: user.email, name: user.name, courses: [...courses] };
}
