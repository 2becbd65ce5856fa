// An invitation lasts only as long as its maker's right to invite.
import type { Reader, Row, Transaction } from '../base/store/store.ts';

export const invitationDays = 60;
export const invitationLifetimeMs = invitationDays * 24 * 60 * 60 * 1000;

const linkMakingActions = ['invitation.create', 'invitation.download', 'invitation.mail'];
/** A mailing's line in the log comes after its last letter. */
const loggedWithinMs = 2 * 60 * 1000;
const idsPerStatement = 500;

type Scope = Row.Prisma.InvitationWhereInput;

export function listInviters(db: Reader, courseId: number): Promise<Pick<Row.User, 'id' | 'email'>[]> {
  return db.user.findMany({
    where: {
      OR: [{ role: 'admin' }, { members: { some: { courseId, role: 'instructor', removedAt: null } } }],
    },
    select: { id: true, email: true },
  });
}

async function lapsedInCourse(
  db: Reader,
  courseId: number,
  invitations: Row.Invitation[],
): Promise<Row.Invitation[]> {
  const inviters = await listInviters(db, courseId);
  const oldLines = invitations.some(({ madeById }) => madeById === null)
    ? await db.courseEvent.findMany({ where: { courseId, actorId: null, action: { in: linkMakingActions } } })
    : [];

  function isBacked({ madeById, expiresAt }: Row.Invitation): boolean {
    if (madeById !== null) return inviters.some(({ id }) => id === madeById);
    // 0.1.0 stored no maker, but its log says who made links, and when. Each who could have must still have the right.
    const madeAt = expiresAt.getTime() - invitationLifetimeMs;
    const then = oldLines.filter(({ createdAt }) => Math.abs(createdAt.getTime() - madeAt) <= loggedWithinMs);
    return (then.length > 0 ? then : oldLines).every(({ actor }) =>
      inviters.some(({ email }) => actor.endsWith(`<${email}>`)),
    );
  }

  const now = new Date();
  return invitations.filter((invitation) => invitation.expiresAt <= now || !isBacked(invitation));
}

/** Those that have expired, or whose maker may no longer invite. */
export async function findLapsed(db: Reader, where: Scope): Promise<Row.Invitation[]> {
  const invitations = await db.invitation.findMany({
    where,
    include: { member: { select: { courseId: true } } },
  });
  const lapsed = [];
  for (const [courseId, own] of Map.groupBy(invitations, ({ member }) => member.courseId)) {
    lapsed.push(await lapsedInCourse(db, courseId, own));
  }
  return lapsed.flat();
}

/** Deleted, so that giving the right back revives none. A place that was mailed one can be mailed again. */
export async function endLapsed(tx: Transaction, where: Scope): Promise<void> {
  const lapsed = await findLapsed(tx, where);
  for (let start = 0; start < lapsed.length; start += idsPerStatement) {
    const some = lapsed.slice(start, start + idsPerStatement);
    await tx.invitation.deleteMany({ where: { tokenHash: { in: some.map(({ tokenHash }) => tokenHash) } } });
    await tx.member.updateMany({
      where: { id: { in: some.map(({ memberId }) => memberId) }, invitations: { none: { mailed: true } } },
      data: { mailedAt: null },
    });
  }
}

export const inCourse = (courseId: number): Scope => ({ member: { courseId } });
export const perhapsMadeBy = (userId: number): Scope => ({ OR: [{ madeById: userId }, { madeById: null }] });

/** Every change of who may invite goes through here. What has lapsed ends first, in case the change gives a right back. */
export async function changingRights<T>(tx: Transaction, where: Scope, change: () => Promise<T>): Promise<T> {
  await endLapsed(tx, where);
  const changed = await change();
  await endLapsed(tx, where);
  return changed;
}
