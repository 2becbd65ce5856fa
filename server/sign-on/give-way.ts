// Someone who signs on before joining gets a second account. Until it has work of its own, it folds into the first.
import { relabelJoinedPlaces } from '../accounts/joined-places.ts';
import type { User } from '../base/identity/user.ts';
import type { Queue } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { takingInPractice } from '../coursework/take-in.ts';
import { eraseUser } from '../erasure/erase.ts';
import { describeMember } from '../membership/identity.ts';
import { moveLoadedWork } from '../membership/loaded-work.ts';
import { recorder } from '../membership/seats.ts';
import { freePlace, givePlace, mayTakePlace } from '../people/holders.ts';

type Place = Row.Member & { course: Row.Course };

export function listPlaces(db: Reader, userId: number): Promise<Place[]> {
  return db.member.findMany({ where: { userId }, include: { course: true }, orderBy: { courseId: 'asc' } });
}

const inUse: Row.Prisma.UserWhereInput[] = [
  { passwordHash: { not: null } },
  { role: { not: 'student' } },
  { members: { some: { role: { not: 'student' } } } },
  { submissions: { some: { loadedForId: null } } },
  { exercises: { some: {} } },
  { exerciseDrafts: { some: {} } },
];

/** What the staff have given it, in a course in which the first account is too. */
const leftOver: Row.Prisma.UserWhereInput[] = [
  { submissions: { some: {} } },
  { members: { some: { OR: [{ extensions: { some: {} } }, { overrides: { some: {} } }] } } },
];

async function refuseIf(db: Reader, { id, email }: Row.User, OR: Row.Prisma.UserWhereInput[]): Promise<void> {
  if ((await db.user.count({ where: { id, OR } })) === 0) return;
  throw new Refusal(
    409,
    `That sign-on already opens another account here, ${email}, which is in use. Two accounts cannot be made one.`,
  );
}

async function movePlace(tx: Transaction, { course, ...place }: Place, user: User): Promise<void> {
  const record = recorder(tx, { course, user });
  const own = await tx.member.findFirst({ where: { courseId: course.id, userId: user.id } });
  if (!own) {
    const moved = await tx.member.update({ where: { id: place.id }, data: { userId: user.id } });
    await tx.placeClaim.updateMany({ where: { memberId: place.id }, data: { emailStatusWas: null } });
    await moveLoadedWork(tx, moved, place.userId);
    await relabelJoinedPlaces(tx, user, 'member.address', `now has the address ${user.email}`, {
      id: course.id,
    });
  } else if (place.fromRoster) {
    const freed = await freePlace(tx, record, place);
    if (place.removedAt || own.removedAt || !mayTakePlace(own)) return;
    await givePlace(tx, freed, user.id, own, { vouches: false });
  }
  await record('member.claim', `Took over the place of ${describeMember(place)} from a second account.`);
}

/** Where both accounts have a draft, or a sign-in from one platform, the first keeps its own. */
async function moveBelongings(tx: Transaction, from: number, userId: number): Promise<void> {
  const where = { userId: from };
  for (const draft of await tx.codeDraft.findMany({ where })) {
    const userId_exerciseId = { userId, exerciseId: draft.exerciseId };
    await tx.codeDraft.upsert({ where: { userId_exerciseId }, create: { ...draft, userId }, update: {} });
  }
  for (const draft of await tx.assignmentDraft.findMany({ where })) {
    const { assignmentId, exerciseId } = draft;
    await tx.assignmentDraft.upsert({
      where: { userId_assignmentId_exerciseId: { userId, assignmentId, exerciseId } },
      create: { ...draft, userId },
      update: {},
    });
  }
  const platforms = (await tx.ltiIdentity.findMany({ where: { userId } })).map((own) => own.platformId);
  await tx.ltiIdentity.updateMany({
    where: { ...where, platformId: { notIn: platforms } },
    data: { userId },
  });
  // So that erasing the account reaches these too.
  await tx.courseEvent.updateMany({ where: { actorId: from }, data: { actorId: userId } });
  await tx.comment.updateMany({ where: { authorId: from }, data: { authorId: userId } });
}

/** Under the locks of `second`'s courses and submissions. Nothing is left of it. */
export async function giveWay(
  work: { tx: Transaction; queue: Queue },
  second: Row.User,
  first: User,
): Promise<void> {
  const { tx } = work;
  await refuseIf(tx, second, inUse);
  for (const place of await listPlaces(tx, second.id)) {
    const reach = { members: { userId: first.id } };
    await takingInPractice(work, place.course, reach, () => movePlace(tx, place, first));
  }
  await refuseIf(tx, second, leftOver);
  await tx.member.deleteMany({ where: { userId: second.id } });
  await moveBelongings(tx, second.id, first.id);
  await eraseUser(tx, second.id);
}
