// Brings a course's places into line with what its platform says. All of it runs inside `changeCourse`.
import type { Row, Transaction } from '../../base/store/store.ts';
import { describeMember, formerLabelsAfter } from '../../membership/identity.ts';
import type { RecordChange } from '../../membership/seats.ts';
import { withoutInvitations } from '../../people/holders.ts';
import { changingRights, inCourse } from '../../people/invitation-rights.ts';
import type { Found, Place } from './find-places.ts';
import { shownName, type Person } from './person.ts';

/** Other requests get their turn between two statements. */
const addedAtOnce = 100;

export interface Change {
  tx: Transaction;
  record: RecordChange;
  courseId: number;
}

async function isLastInstructor({ tx, courseId }: Change, place: Place): Promise<boolean> {
  if (place.role !== 'instructor' || place.userId === null || place.removedAt) return false;
  const others = {
    courseId,
    role: 'instructor',
    removedAt: null,
    userId: { not: null },
    id: { not: place.id },
  };
  return (await tx.member.count({ where: others })) === 0;
}

/** Gives it the platform's role, or with null removes it. The last instructor stays until there is another. */
export async function setRole(change: Change, place: Place, role: Person['role']): Promise<void> {
  const { tx, record, courseId } = change;
  if (role !== 'instructor' && (await isLastInstructor(change, place))) return;
  const isRemoved = place.removedAt !== null;
  // Whom the staff have removed stays removed, so the platform is not taken to have dropped them.
  if (role === null && isRemoved) return;
  await tx.ltiMember.updateMany({ where: { memberId: place.id }, data: { role } });
  const comesBack = isRemoved && !place.lti?.role;
  if (role === place.role && !comesBack) return;

  const who = describeMember(place);
  if (role === null) await record('member.remove', `Removed ${who}.`);
  if (comesBack) await record('member.restore', `Put back ${who}.`);
  if (role !== null && role !== place.role) await record('member.role', `${who}: ${place.role} → ${role}.`);
  const data = role === null ? { removedAt: new Date() } : { role, ...(comesBack && { removedAt: null }) };
  const update = (): Promise<Row.Member> =>
    tx.member.update({ where: { id: place.id }, data: { ...data, ...withoutInvitations } });
  await (place.role === 'instructor' || role === 'instructor'
    ? changingRights(tx, inCourse(courseId), update)
    : update());
}

/** As in an import, what the platform leaves out erases nothing. A course's maker keeps their account's name. */
function newDetails(place: Place, { name, email, studentId }: Person): Partial<Row.Member> | undefined {
  if (!place.fromRoster && place.role !== 'student') return undefined;
  const details = {
    name: name ?? place.name,
    email: email ?? place.email,
    studentId: place.studentId ?? studentId,
    fromRoster: true,
  };
  const isSame = Object.entries(details).every(([field, value]) => place[field as keyof Place] === value);
  return isSame
    ? undefined
    : { ...details, formerLabels: formerLabelsAfter(place, { ...place, ...details }) };
}

export function isInStep({ person, place, listed }: Found): boolean {
  return (
    place !== undefined && place === listed && place.lti?.role === person.role && !newDetails(place, person)
  );
}

async function updatePlace(change: Change, { person, listed }: Found, place: Place): Promise<void> {
  const { tx, courseId } = change;
  const data = newDetails(place, person);
  // A link that was mailed to the old address may be in the wrong hands.
  const isReaddressed = data && place.email !== null && data.email !== place.email;
  if (data)
    await tx.member.update({
      where: { id: place.id },
      data: { ...data, ...(isReaddressed && withoutInvitations) },
    });
  const now = { ...place, ...data, lti: place === listed ? place.lti : null };
  if (!now.lti)
    await tx.ltiMember.create({
      data: { memberId: place.id, courseId, subject: person.subject, role: place.role },
    });
  if (now.lti?.role !== person.role) await setRole(change, now, person.role);
}

async function addPlaces({ tx, courseId }: Change, people: Person[]): Promise<void> {
  const added = await tx.member.createManyAndReturn({
    data: people.map((person) => ({
      courseId,
      role: person.role!,
      name: shownName(person),
      email: person.email,
      studentId: person.studentId,
      fromRoster: true,
    })),
    select: { id: true },
  });
  const ids = added.map(({ id }) => id).sort((a, b) => a - b);
  await tx.ltiMember.createMany({
    data: people.map(({ subject, role }, index) => ({ memberId: ids[index]!, courseId, subject, role })),
  });
}

/** Each person has a role. Gives how many places were added, and how many others changed. */
export async function placePeople(
  change: Change,
  everyone: Found[],
): Promise<{ added: number; updated: number }> {
  const found = everyone.filter((each) => !isInStep(each));
  const moved = found.filter(({ place, listed }) => place !== listed && (listed ?? place?.lti));
  for (const { place, listed } of moved) {
    // The list made a place for somebody who turns out to have one.
    if (listed?.userId === null) await setRole(change, listed, null);
    await change.tx.ltiMember.deleteMany({
      where: { memberId: { in: [listed, place].flatMap((each) => each?.lti?.memberId ?? []) } },
    });
  }
  const newcomers = found.flatMap(({ person, place }) => (place ? [] : person));
  for (const each of found) if (each.place) await updatePlace(change, each, each.place);
  for (let start = 0; start < newcomers.length; start += addedAtOnce)
    await addPlaces(change, newcomers.slice(start, start + addedAtOnce));
  return { added: newcomers.length, updated: found.length - newcomers.length };
}
