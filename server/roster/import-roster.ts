import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { inThread } from '../base/thread.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { formerLabelsAfter, identityOf, lmsColumnsOf, type Identity } from '../membership/identity.ts';
import { changeCourse, requireRole, type Acting } from '../membership/seats.ts';
import { claimByAddress } from '../people/claim-by-address.ts';
import type { RosterForm } from './columns.ts';
import { planImport, type ImportPlan, type PlannedStudent } from './import-plan.ts';
import type { readRoster, Roster } from './read-roster.ts';

export interface ImportReport {
  course: string;
  form: RosterForm;
  dryRun: boolean;
  counts: Record<PlannedStudent['action'], number>;
  students: Omit<PlannedStudent, 'placeId' | 'lmsColumns'>[];
  absent: Identity[];
  notices: string[];
}

export const importerRole = 'instructor';

export async function importRoster(
  services: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  file: Buffer,
  { dryRun }: { dryRun: boolean },
): Promise<ImportReport> {
  requireRole(acting, importerRole);
  const roster = await inThread<typeof readRoster>('roster')(file);
  const plan = dryRun
    ? await planFor(services.store.read, acting.course, roster)
    : await apply(services, acting, roster);
  return {
    course: acting.course.code,
    form: roster.form,
    dryRun,
    counts: countActions(plan),
    students: plan.students.map(({ placeId, lmsColumns, ...student }) => student),
    absent: plan.absent.map(identityOf),
    notices: [...roster.notices, ...plan.notices],
  };
}

export function describeCounts({ add, update, restore, keep }: ImportReport['counts']): string {
  return `${add} new, ${update} updated, ${restore > 0 ? `${restore} restored, ` : ''}${keep} unchanged`;
}

function countActions({ students }: ImportPlan): ImportReport['counts'] {
  const counts = { add: 0, update: 0, restore: 0, keep: 0 };
  for (const { action } of students) counts[action] += 1;
  return counts;
}

async function planFor(db: Reader, course: Row.Course, roster: Roster): Promise<ImportPlan> {
  const members = await db.member.findMany({ where: { courseId: course.id }, orderBy: { id: 'asc' } });
  const students = members.filter((member) => member.role === 'student');
  const emailsOf = (rows: Row.Member[]): string[] =>
    rows.flatMap((row) => (row.removedAt ? [] : (row.email ?? [])));
  const staff = members.filter((member) => member.role !== 'student' && !member.removedAt);
  return planImport(roster.entries, {
    places: students
      .filter((member) => member.fromRoster)
      .map((member) => ({ ...member, lmsColumns: lmsColumnsOf(member), removed: member.removedAt !== null })),
    staff,
    joinedEmails: emailsOf(students.filter((member) => !member.fromRoster)),
  });
}

const columns = (student: PlannedStudent): Identity & { lmsColumns: string } => ({
  ...identityOf(student),
  lmsColumns: JSON.stringify(student.lmsColumns),
});

/** Planned again under the course's lock, so that two imports at once add nobody twice. */
function apply(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  roster: Roster,
): Promise<ImportPlan> {
  return changeCourse(store, acting, importerRole, async (tx, record) => {
    const plan = await planFor(tx, acting.course, roster);
    await tx.member.createMany({
      data: plan.students
        .filter(({ action }) => action === 'add')
        .map((student) => ({
          ...columns(student),
          courseId: acting.course.id,
          role: 'student',
          fromRoster: true,
        })),
    });
    // A student who is put back, or moved to another section, may have practised meanwhile.
    await takingInPractice({ tx, queue }, acting.course, {}, () => updatePlaces(tx, plan));
    await record('roster.import', `Imported a roster: ${describeCounts(countActions(plan))}.`);
    await claimByAddress({ tx, queue }, acting.course);
    return plan;
  });
}

async function updatePlaces(tx: Transaction, plan: ImportPlan): Promise<void> {
  for (const student of plan.students) {
    if (student.placeId === null || student.action === 'keep') continue;
    // A link that was mailed to the old address may be in the wrong hands.
    const readdressed = student.changes.some(({ field, from }) => field === 'email' && from !== null);
    const where = { id: student.placeId };
    const formerLabels = formerLabelsAfter(await tx.member.findUniqueOrThrow({ where }), student);
    await tx.member.update({
      where,
      data: {
        ...columns(student),
        formerLabels,
        removedAt: null,
        ...(readdressed && { mailedAt: null, invitations: { deleteMany: {} } }),
      },
    });
  }
}
