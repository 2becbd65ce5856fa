import { describeScore } from '../../../grader/parent/reports/result-text.ts';
import type { Change, MovedGroup, RegradeReport, Subject } from '../report.ts';

export function describeScores({ oldScore, oldMaxScore, newScore, newMaxScore }: Change): string {
  const before = describeScore({ score: oldScore, maxScore: oldMaxScore });
  return `${before} → ${describeScore({ score: newScore, maxScore: newMaxScore })}`;
}

export function describeGroup(group: MovedGroup): string {
  const describe = (side: MovedGroup['old'], absent: string): string =>
    side ? `${describeScore(side)} ${side.verdict}` : absent;
  return `${group.name}: ${describe(group.old, 'new')} → ${describe(group.new, 'removed')}`;
}

const outcomes: Record<RegradeReport['outcome'], string> = {
  'dry-run': 'This was a dry run: no grade has changed.',
  applied: 'The new grades count now.',
  'nothing-to-do': 'There was no grade to replace.',
  'held-back': 'A score would fall, so no grade has changed.',
  undone: 'The regrade is undone: the earlier grades count again.',
};

export const describeCourses = ({ courses }: Subject): string => courses.join(', ') || 'Practice';

function describeSkipped({ course, reason, submissions }: RegradeReport['skipped'][number]): string {
  const why = {
    archived: `in ${course}, which is archived`,
    'keeps-version': `in ${course}, which keeps an earlier version until it is regraded by itself`,
    'not-yours': 'in courses that you do not teach',
  }[reason];
  return `Left as they are: ${submissions} ${why}.`;
}

/** The totals, anything amiss, and what became of the grades: a sentence each. */
export function describeTotals(report: RegradeReport): string[] {
  const { total, up, down, same, failed, queued } = report;
  const unlisted = up + down + failed - report.changed.length - report.errors.length;
  return [
    `${total} ${total === 1 ? 'submission' : 'submissions'}: ${up} up, ${down} down, ${same} the same.`,
    failed > 0 && `${failed} ended in grader-error, and those grades stand. Regrade again to retry them.`,
    queued > 0 && `${queued} still queued will be graded against the newest published version.`,
    unlisted > 0 && `${unlisted} of other people's practice are counted but not listed.`,
    ...report.skipped.map(describeSkipped),
    outcomes[report.outcome],
  ].filter((sentence) => sentence !== false);
}
