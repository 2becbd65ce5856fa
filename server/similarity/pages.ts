import { MIN_STRENGTH, MIN_TOKENS, omissions, type Pair } from '../../grader/parent/similarity/compare.ts';
import { groupsOf } from '../../grader/parent/similarity/groups.ts';
import {
  CAUTION,
  omissionLabels,
  SMALL_CLASS,
  SMALL_CLASS_CAUTION,
} from '../../grader/parent/similarity/wording.ts';
import type { Context } from '../base/http/route.ts';
import type { Row } from '../base/store/store.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { countOf } from '../coursework/describe.ts';
import { presentAssignment } from '../coursework/present.ts';
import { coursePath, seatFor } from '../membership/address.ts';
import { pagerFor, renderCoursePage } from '../membership/course-page.ts';
import { readSource } from '../submissions/sources.ts';
import { compareClass, type ComparedClass } from './compare-class.ts';
import { markedCode } from './marked-code.ts';
import { overlapBetween, requireTwo } from './report.ts';

interface Address {
  code: string;
  assignmentId: number;
  slug: string;
}

const groupsOnAPage = 25;
const pairsOfAGroup = 6;

function listPath(course: Row.Course, { assignment, item }: ComparedClass): string {
  return `${coursePath(course)}/assignments/${assignment.id}/exercises/${item.exercise.slug}/similarity`;
}

function pairPath(course: Row.Course, compared: ComparedClass, { a, b }: Pair): string {
  return [listPath(course, compared), ...[a, b].map((index) => compared.work[index]!.student.id)].join('/');
}

/** Describes the submission at an index. Namesakes are told apart by their addresses. */
function describer(
  course: Row.Course,
  { work, prints, assignment }: ComparedClass,
): (index: number) => object {
  const byName = Map.groupBy(work, ({ student }) => student.name);
  return (index) => {
    const { student, submissionId, submittedAt, isLoaded, attempt } = work[index]!;
    const { omitted } = prints[index]!;
    const hasNamesake = byName.get(student.name)!.length > 1;
    return {
      name: hasNamesake
        ? `${student.name} (${student.email ?? student.studentId ?? student.id})`
        : student.name,
      href: `/submissions/${submissionId}?assignment=${assignment.id}`,
      attempt,
      isLoaded,
      omitted: omitted && omissionLabels[omitted],
      // Most of a class is named without its time, and a time takes long to write.
      get submitted() {
        return isLoaded ? 'Loaded by staff, time unknown' : formatCourseTime(submittedAt, course.timeZone);
      },
    };
  };
}

/** Group by group, the pairs that get a row: the strongest few, and then each that brings in another student. */
function shownGroups({ pairs }: ComparedClass): { members: number[]; pairs: Pair[]; more: number }[] {
  return groupsOf(pairs).map((group) => {
    const named = new Set<number>();
    const shown = group.pairs.filter(({ a, b }, index) => {
      const before = named.size;
      return named.add(a).add(b).size > before || index < pairsOfAGroup;
    });
    return { ...group, pairs: shown, more: group.pairs.length - shown.length };
  });
}

export async function showList(context: Context<Address, { page: number }>): Promise<void> {
  const seat = await seatFor(context);
  const compared = await compareClass(context.services, seat, context.params);
  const { prints, item, assignment } = compared;
  const describe = describer(seat.course, compared);
  const groups = shownGroups(compared);
  const pages = Math.max(1, Math.ceil(groups.length / groupsOnAPage));
  const page = Math.min(context.query.page, pages);
  const byOmission = Map.groupBy(prints.keys(), (index) => prints[index]!.omitted);

  renderCoursePage(context.response, seat, 'similarity', {
    title: `Similar code in ${item.exercise.title}`,
    tab: 'Assignments',
    assignment: presentAssignment(assignment, seat.course),
    handedIn: prints.length,
    submissions: countOf(prints.length, 'submission'),
    compared: byOmission.get(undefined)?.length ?? 0,
    canCompare: (byOmission.get(undefined)?.length ?? 0) > 1,
    cautions: [CAUTION, ...(prints.length < SMALL_CLASS ? [SMALL_CLASS_CAUTION] : [])],
    groups: groups
      .slice((page - 1) * groupsOnAPage, page * groupsOnAPage)
      .map(({ members, pairs, more }) => ({
        size: members.length > 2 && members.length,
        more: more > 0 && countOf(more, 'weaker pair'),
        pairs: pairs.map((pair) => ({
          sides: [describe(pair.a), describe(pair.b)],
          strength: pair.strength,
          href: pairPath(seat.course, compared, pair),
        })),
      })),
    omitted: omissions.flatMap((why) => {
      const students = byOmission.get(why)?.map(describe);
      return students
        ? { count: countOf(students.length, 'submission'), why: omissionLabels[why], students }
        : [];
    }),
    method: { rareUpTo: compared.rareUpTo, minTokens: MIN_TOKENS, minStrength: MIN_STRENGTH },
    pager: pagerFor(page, pages, {}),
  });
}

export async function showPair(context: Context<Address & { a: number; b: number }>): Promise<void> {
  const { services, params, response } = context;
  const seat = await seatFor(context);
  const compared = await compareClass(services, seat, params);
  const [a, b] = requireTwo(compared, params).sort((x, y) => x - y);
  const { passages } = overlapBetween(compared, a, b);
  const describe = describer(seat.course, compared);
  const isThisPair = (pair: Pair): boolean => pair.a === a && pair.b === b;
  const groups = shownGroups(compared);
  const inOrder = groups.flatMap(({ pairs }) => pairs);
  const at = inOrder.findIndex(isThisPair);
  const neighbour = (pair: Pair | undefined): string | undefined =>
    pair && at !== -1 ? pairPath(seat.course, compared, pair) : undefined;
  const [first, later] = [compared.work[a]!, compared.work[b]!];
  const isOrderKnown = !first.isLoaded && !later.isLoaded && first.submittedAt < later.submittedAt;
  const side = async (index: number, id: 'a' | 'b', other: 'a' | 'b'): Promise<object> => ({
    ...describe(index),
    id,
    other,
    order: isOrderKnown && { a: 'first', b: 'later' }[id],
    files: markedCode(
      await readSource(services.store.read, compared.work[index]!.sourceHash),
      passages.map((passage) => passage[id]),
    ),
  });
  const size = groups.find(({ members }) => members.includes(a) && members.includes(b))?.members.length ?? 0;

  renderCoursePage(response, seat, 'similar-pair', {
    title: 'Side by side',
    tab: 'Assignments',
    pageClass: 'wide similar-pair',
    list: { href: listPath(seat.course, compared), title: `Similar code in ${compared.item.exercise.title}` },
    strength: compared.pairs.find(isThisPair)?.strength,
    passages: passages.length > 0 && countOf(passages.length, 'rare passage'),
    groupSize: size > 2 && size,
    caution: CAUTION,
    sides: [await side(a, 'a', 'b'), await side(b, 'b', 'a')],
    previous: neighbour(inOrder[at - 1]),
    next: neighbour(inOrder[at + 1]),
  });
}
