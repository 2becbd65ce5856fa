import { InputError } from '../../grader/shared/input-error.ts';
import type { Reader, Row } from '../base/store/store.ts';
import type { Assignment, Item } from '../coursework/assignment.ts';
import { listStudents } from '../coursework/grade-class.ts';
import { termsOf } from '../coursework/rules/terms.ts';
import { describeMember } from '../membership/identity.ts';
import { workerOf } from '../membership/loaded-work.ts';
import { placeFinder, type MatchReason } from '../membership/place-finder.ts';
import { hashSource } from '../submissions/sources.ts';
import type { Work } from './read-work.ts';

export interface Choices {
  /** Whose work it is, by its file or its student as the preview shows them. An empty text leaves it out. */
  matches?: Record<string, string>;
  /** When all of it was handed in. Default: on time, or a moment after it where Canvas says late. */
  handedInAt?: Date | null;
}

export type PlannedWork = { work: Work } & (
  | { action: 'skip'; why: string; place?: undefined }
  | {
      action: 'load' | 'keep';
      place: Row.Member;
      matchedBy: MatchReason | 'staff';
      at: Date;
      daysLate: number;
    }
);

export interface Target {
  course: Row.Course;
  assignment: Assignment;
  item: Item;
}

type Match = { place: Row.Member; matchedBy: MatchReason | 'staff' } | { why: string };

function matcherFor(students: Row.Member[], matches: Map<string, string>): (work: Work) => Match {
  const find = placeFinder(students);
  const labelled = Map.groupBy(students, describeMember);
  return ({ file, student, canvasId, problem }) => {
    if (problem !== undefined) return { why: problem };
    const chosen = (matches.get(file) ?? matches.get(student))?.trim();
    if (chosen === '') return { why: 'Left out.' };
    if (chosen !== undefined) {
      const [place, rival] = labelled.get(chosen) ?? find(chosen)?.places ?? [];
      if (place && !rival) return { place, matchedBy: 'staff' };
      throw new InputError(
        `${rival ? 'Several students are' : 'No student is'} known as "${chosen}". Give an address, a login or an ID.`,
      );
    }
    const found = find(student, { canvasId, inPart: true });
    if (!found) return { why: 'Nobody in the course fits this name.' };
    if (found.places.length === 1) return { place: found.places[0]!, matchedBy: found.reason };
    return { why: `It may be ${found.places.slice(0, 5).map(describeMember).join(' or ')}.` };
  };
}

function readMatches(works: Work[], matches: Record<string, string> = {}): Map<string, string> {
  const known = new Set(works.flatMap(({ file, student }) => [file, student]));
  const stray = Object.keys(matches).find((name) => !known.has(name));
  if (stray !== undefined) throw new InputError(`No file or student in the work is called "${stray}".`);
  return new Map(Object.entries(matches));
}

export async function planLoad(
  db: Reader,
  { course, assignment, item }: Target,
  works: Work[],
  { matches, handedInAt }: Choices,
): Promise<{ planned: PlannedWork[]; students: Row.Member[] }> {
  const now = Date.now();
  if (handedInAt && +handedInAt > now) throw new InputError('The time of handing in is in the future.');
  const students = await listStudents(db, course);
  const matched = works.map(matcherFor(students, readMatches(works, matches)));
  const worksOf = Map.groupBy(matched, (match) => ('place' in match ? match.place : undefined));
  const extensions = await db.extension.findMany({ where: { assignmentId: assignment.id } });
  const extensionOf = new Map(extensions.map((extension) => [extension.memberId, extension]));
  const stored = await db.submission.findMany({
    where: { exerciseId: item.exerciseId, handIns: { some: { assignmentId: assignment.id } } },
    select: { userId: true, sourceHash: true },
  });
  const present = new Set(stored.map(({ userId, sourceHash }) => `${userId} ${sourceHash}`));

  const planned = works.map((work, index): PlannedWork => {
    const match = matched[index]!;
    if ('why' in match) return { work, action: 'skip', why: match.why };
    const { place, matchedBy } = match;
    if (matchedBy !== 'staff' && worksOf.get(place)!.length > 1)
      return { work, action: 'skip', why: `Other work here fits ${describeMember(place)} too.` };
    const { deadline } = termsOf(assignment, course.timeZone, extensionOf.get(place.id), place.section);
    // Canvas tells that it was late, but not by how much. An extension here may cover that.
    const isLate = work.late && !extensionOf.get(place.id)?.dueAt;
    const usual = deadline ? (isLate ? deadline.endsAt + 1 : deadline.dueAt) : now;
    const at = handedInAt ?? new Date(Math.min(now, usual));
    const action = present.has(`${workerOf(place)} ${hashSource(work.source!)}`) ? 'keep' : 'load';
    return { work, action, place, matchedBy, at, daysLate: deadline?.daysLate(+at) ?? 0 };
  });
  return { planned, students };
}
