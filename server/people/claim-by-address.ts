// An address that the sign-on provider has verified claims its places, with no invitation.
import { sessionLifetimeMs } from '../base/identity/sessions.ts';
import { toUser } from '../base/identity/user.ts';
import type { Queue } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { describeMember } from '../membership/identity.ts';
import { courseLock, recorder } from '../membership/seats.ts';
import { givePlace, mayTakePlace } from './holders.ts';
import { listInviters } from './invitation-rights.ts';

type Place = Row.Member & { course: Row.Course };

/** A place on the staff is held to the rule for an invitation: it waits only while its maker may still invite. */
async function isOnOffer(db: Reader, { role, courseId, roleSetById }: Row.Member): Promise<boolean> {
  return role === 'student' || (await listInviters(db, courseId)).some(({ id }) => id === roleSetById);
}

/** The free places that their address may claim. Two with one address in one course are left to the staff. */
export async function listClaimable(
  db: Reader,
  where: { courseId?: number; email?: string },
): Promise<Place[]> {
  const free = await db.member.findMany({
    where: { ...where, userId: null, removedAt: null, fromRoster: true, course: { archivedAt: null } },
    include: { course: true },
    orderBy: { id: 'asc' },
  });
  const places = [];
  for (const [place, twin] of Map.groupBy(free, ({ courseId, email }) => `${courseId} ${email}`).values()) {
    if (place?.email && !twin && (await isOnOffer(db, place))) places.push(place);
  }
  return places;
}

/** By address. The provider's word is good for as long as the session that it began. */
async function findOwners(db: Reader, courseId: number): Promise<Map<string | null, number>> {
  const rows = await db.$queryRaw<{ email: string; userId: number }[]>`
    SELECT m."email", s."userId"
    FROM "Member" m JOIN "SignOn" s ON s."verifiedEmail" = m."email"
    WHERE m."courseId" = ${courseId} AND m."userId" IS NULL
      AND s."usedAt" > ${new Date(Date.now() - sessionLifetimeMs)}`;
  return new Map(rows.map(({ email, userId }) => [email, userId]));
}

async function claim(tx: Transaction, { course, ...place }: Place, userId: number): Promise<boolean> {
  const own = await tx.member.findFirst({ where: { courseId: course.id, userId } });
  if (place.freedFromId === userId || own?.removedAt || !mayTakePlace(own)) return false;
  await givePlace(tx, place, userId, own);
  const user = toUser(await tx.user.findUniqueOrThrow({ where: { id: userId } }));
  await recorder(tx, { course, user })(
    'member.claim',
    `Claimed the place of ${describeMember(place)} by a verified address.`,
  );
  return true;
}

/** Under the course's lock: gives its free places, or those of one address, to their owners. Gives how many. */
export async function claimByAddress(
  work: { tx: Transaction; queue: Queue },
  course: Row.Course,
  email?: string,
): Promise<number> {
  const { tx } = work;
  const owners = await findOwners(tx, course.id);
  if (owners.size === 0) return 0;
  const places = await listClaimable(tx, { courseId: course.id, ...(email && { email }) });
  const owned = places.filter((place) => owners.has(place.email));
  if (owned.length === 0) return 0;
  const reach = email ? { members: { userId: owners.get(email)! } } : {};
  return takingInPractice(work, course, reach, async () => {
    let claimed = 0;
    for (const place of owned) if (await claim(tx, place, owners.get(place.email)!)) claimed += 1;
    return claimed;
  });
}

/** After a sign-on. Gives the courses that are new to the account. */
export async function claimOwnPlaces(
  { store, queue }: Services,
  email: string | null,
): Promise<Row.Course[]> {
  if (!email) return [];
  const courses = [];
  for (const { course } of await listClaimable(store.read, { email })) {
    const lock = courseLock(course);
    if (await store.write((tx) => claimByAddress({ tx, queue }, course, email), { lock }))
      courses.push(course);
  }
  return courses;
}
