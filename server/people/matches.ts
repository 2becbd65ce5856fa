import { z } from 'zod';
import { isConfirmed } from '../accounts/addresses.ts';
import { idField } from '../base/http/route.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Store } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { sortMembers } from '../membership/find-members.ts';
import { describeMember } from '../membership/identity.ts';
import { changeCourse, requireRole, requireStudent, type Acting } from '../membership/seats.ts';
import { freePlace, givePlace } from './holders.ts';
import { suggesterFor, type Suggestion } from './suggestions.ts';

export const matchFields = z.object({
  memberId: idField.describe('A student who joined by code.'),
  placeId: idField.describe('A free place on the class list.'),
});

export interface Unmatched {
  students: { member: Row.Member; addressConfirmed: boolean; suggestions: Suggestion<Row.Member>[] }[];
  places: Row.Member[];
}

/** The students who joined by code, and the places on the class list that nobody holds. */
export async function listUnmatched(db: Reader, acting: Acting): Promise<Unmatched> {
  const students = { courseId: requireRole(acting, 'assistant').course.id, role: 'student', removedAt: null };
  const places = sortMembers(
    await db.member.findMany({ where: { ...students, fromRoster: true, userId: null } }),
  );
  const joined = await db.member.findMany({
    where: { ...students, fromRoster: false },
    include: { user: { select: { emailStatus: true, role: true } } },
  });
  const suggest = suggesterFor(places);
  return {
    places,
    students: sortMembers(joined).map(({ user, ...member }) => ({
      member,
      addressConfirmed: user !== null && isConfirmed(user),
      suggestions: suggest(member),
    })),
  };
}

/** Gives the place, which the account of the member who joined by code now holds. */
export function matchStudent(
  { store, queue }: Pick<Services, 'store' | 'queue'>,
  acting: Acting,
  memberId: number,
  placeId: number,
): Promise<Row.Member> {
  return changeCourse(store, acting, 'assistant', async (tx, record) => {
    const joined = await requireStudent(tx, acting.course, memberId);
    const place = await requireStudent(tx, acting.course, placeId);
    if (joined.fromRoster || joined.userId === null) {
      throw new Refusal(409, `${describeMember(joined)} is on the class list already.`);
    }
    if (!place.fromRoster) throw new Refusal(409, `${describeMember(place)} is not on the class list.`);
    if (place.userId !== null) {
      throw new Refusal(409, `Another account holds the place of ${describeMember(place)}. Free it first.`);
    }
    const removed = [joined, place].find(({ removedAt }) => removedAt);
    if (removed) throw new Refusal(409, `${describeMember(removed)} was removed. Put them back first.`);

    await record(
      'member.match',
      `Matched ${describeMember(joined)} to the place of ${describeMember(place)}.`,
    );
    const { userId } = joined;
    return takingInPractice({ tx, queue }, acting.course, { members: { userId } }, () =>
      givePlace(tx, place, userId, joined),
    );
  });
}

/** Undoes a match or a claim of a student's place, and gives the place. */
export function unmatchStudent(store: Store, acting: Acting, placeId: number): Promise<Row.Member> {
  return changeCourse(store, acting, 'assistant', async (tx, record) =>
    freePlace(tx, record, await requireStudent(tx, acting.course, placeId)),
  );
}
