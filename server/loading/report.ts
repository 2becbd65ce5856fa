import { z } from 'zod';
import type { Row } from '../base/store/store.ts';
import { describeMember } from '../membership/identity.ts';
import { matchReasons } from '../membership/place-finder.ts';
import type { PlannedWork } from './plan.ts';

const actions = z.enum(['load', 'keep', 'skip']).describe('`keep`: this code is in the assignment already.');

export const loadReportSchema = z.object({
  dryRun: z.boolean(),
  counts: z.record(actions, z.int()),
  works: z.array(
    z.object({
      file: z.string(),
      student: z.string().describe('As the names of the files tell.'),
      action: actions,
      why: z.string().nullable().describe('Why it is skipped.'),
      memberId: z.int().nullable(),
      member: z.string().nullable(),
      matchedBy: z.enum([...matchReasons, 'staff']).nullable(),
      daysLate: z.int(),
    }),
  ),
  without: z.array(z.string()).describe('The students who have no work in it.'),
  notices: z.array(z.string()),
});

export type LoadReport = z.output<typeof loadReportSchema>;

export function countActions(planned: PlannedWork[]): LoadReport['counts'] {
  const counts = { load: 0, keep: 0, skip: 0 };
  for (const { action } of planned) counts[action] += 1;
  return counts;
}

export function describeCounts({ load, keep, skip }: LoadReport['counts']): string {
  return `${load} new, ${keep} there already, ${skip} skipped`;
}

export function reportOn(
  { planned, students }: { planned: PlannedWork[]; students: Row.Member[] },
  rest: Pick<LoadReport, 'dryRun' | 'notices'>,
): LoadReport {
  const withWork = new Set(planned.map(({ place }) => place));
  return {
    ...rest,
    counts: countActions(planned),
    works: planned.map((entry) => ({
      file: entry.work.file,
      student: entry.work.student,
      action: entry.action,
      ...(entry.action === 'skip'
        ? { why: entry.why, memberId: null, member: null, matchedBy: null, daysLate: 0 }
        : {
            why: null,
            memberId: entry.place.id,
            member: describeMember(entry.place),
            matchedBy: entry.matchedBy,
            daysLate: entry.daysLate,
          }),
    })),
    without: students.filter((student) => !withWork.has(student)).map(describeMember),
  };
}
