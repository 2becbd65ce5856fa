import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Services } from '../../base/services.ts';
import type { Store } from '../../base/store/store.ts';
import { takingInPractice } from '../../coursework/take-in.ts';
import { describeMember } from '../../membership/identity.ts';
import { changeCourse, requireSeat, type Seat } from '../../membership/seats.ts';
import { givePlace } from '../../people/holders.ts';
import type { Connection } from '../connected.ts';
import { findPlaces, type Found } from '../people/find-places.ts';
import { isInStep, placePeople, type Change } from '../people/place-people.ts';
import { asLaunched } from '../people/two-roles.ts';
import type { Launch } from './tickets.ts';

const listFreshMs = 5 * 60_000;
const unlistedStaffMs = 12 * 3_600_000;

/** A service that was switched on later, or has moved, shows in the next launch. One by the staff also refreshes the class list. */
async function refreshConnection(store: Store, connection: Connection, launch: Launch): Promise<void> {
  const { courseId, listedAt } = connection;
  const known = {
    title: launch.context.title ?? connection.title,
    membersUrl: launch.membersUrl ?? connection.membersUrl,
    columnsUrl: launch.columnsUrl ?? connection.columnsUrl,
  };
  const isSame = Object.entries(known).every(
    ([field, value]) => connection[field as keyof typeof known] === value,
  );
  const isStale = launch.person.role !== 'student' && Date.now() - Number(listedAt) > listFreshMs;
  if (!isSame || isStale)
    await store.write((tx) =>
      tx.ltiCourse.updateMany({ where: { courseId }, data: { ...known, listDueAt: new Date() } }),
    );
}

async function takePlace({ tx, record }: Change, user: User, { place, own }: Found): Promise<void> {
  if (!place || place.userId !== null || place.removedAt) return;
  // The platform gave the account its address too, so that the two agree confirms nothing.
  await givePlace(tx, place, user.id, own ?? null, { vouches: false });
  await record('member.launch', `Came from the platform to the place of ${describeMember(place)}.`);
}

/** Gives the account its place, with the platform's role. A launch that brings nothing new writes nothing. */
export async function enrol(
  { store, queue }: Services,
  launch: Launch,
  connection: Connection,
  user: User,
): Promise<Seat> {
  const { course, courseId } = connection;
  const { subject } = launch.person;
  const known = await store.read.ltiMember.findFirst({ where: { courseId, subject } });
  // Only a real instructor is let in to choose content.
  const people = [launch.choosing ? launch.person : asLaunched(launch.person, known)];
  const [seen] = await findPlaces(store.read, connection, people);
  if (!course.archivedAt && !(isInStep(seen!) && seen!.place?.userId === user.id)) {
    await changeCourse(store, { course, user }, 'student', (tx, record) =>
      takingInPractice({ tx, queue }, course, { members: { userId: user.id } }, async () => {
        const change = { tx, record, courseId };
        await placePeople(change, await findPlaces(tx, connection, people));
        await takePlace(change, user, (await findPlaces(tx, connection, people))[0]!);
        if (launch.person.role === 'student') return;
        await tx.ltiMember.updateMany({
          where: { courseId, subject, listedRole: null },
          data: { keptUntil: new Date(Date.now() + unlistedStaffMs) },
        });
        // The class list settles whether they are an instructor or an assistant.
        await tx.ltiCourse.updateMany({ where: { courseId }, data: { listDueAt: new Date() } });
      }),
    );
  }
  if ((await store.read.member.count({ where: { courseId, userId: user.id, removedAt: null } })) === 0) {
    throw new Refusal(
      403,
      course.archivedAt
        ? `${course.code} is archived, and takes nobody new.`
        : `You were removed from ${course.code}. Ask its instructor to put you back.`,
    );
  }
  await refreshConnection(store, connection, launch);
  return requireSeat(store.read, user, course.code);
}
