import { InputError } from '../../grader/shared/input-error.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { readTime } from '../calendar/fields.ts';
import { sectionsIn } from '../coursework/rules/terms.ts';
import type { AssignmentInput } from './fields.ts';

/** The sections that the course's students are in. */
export async function listSections(db: Reader, course: Row.Course): Promise<string[]> {
  const where = { courseId: course.id, role: 'student', removedAt: null };
  const listed = await db.member.groupBy({ by: ['section'], where });
  return [...new Set(listed.flatMap(({ section }) => sectionsIn(section)))].sort();
}

/** Without `wanted` they stay as they were, for as long as there is a due time. */
export async function replaceSectionTimes(
  tx: Transaction,
  course: Row.Course,
  { id: assignmentId, opensAt, dueAt: classDueAt }: Row.Assignment,
  before: Row.SectionDue[],
  wanted: AssignmentInput['sections'],
): Promise<void> {
  if (wanted === undefined && classDueAt) return;
  // A course that has no class list yet cannot tell a misspelt section.
  const known = await listSections(tx, course);
  const data = (wanted ?? []).map(({ section, dueAt: typed }, index, all) => {
    const earlier = before.find((each) => each.section === section);
    const dueAt = readTime(`Due time for ${section}`, typed, course.timeZone, earlier?.dueAt)!;
    if (!classDueAt) throw new InputError("A section's due time needs a due time for the class too.");
    if (dueAt <= opensAt)
      throw new InputError(`The due time for ${section} must come after the opening time.`);
    if (all.findIndex((each) => each.section === section) < index)
      throw new InputError(`The section ${section} is listed twice.`);
    if (!earlier && known.length > 0 && !known.includes(section)) {
      throw new InputError(
        `No student is in a section "${section}". The sections are ${known.slice(0, 20).join('; ')}.`,
      );
    }
    return { assignmentId, section, dueAt };
  });
  await tx.sectionDue.deleteMany({ where: { assignmentId } });
  await tx.sectionDue.createMany({ data });
}
