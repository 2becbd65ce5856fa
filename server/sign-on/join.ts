// An existing account and a sign-on become one only from that account's own session.
import { freeAddress } from '../accounts/addresses.ts';
import { requireCurrentPassword } from '../accounts/sign-in.ts';
import { shutOthersOut } from '../accounts/users.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { courseLock, recorder } from '../membership/seats.ts';
import { freePlace } from '../people/holders.ts';
import { submissionsLock } from '../submissions/submit.ts';
import { findSignOn, personLock, recordSignOn } from './enter.ts';
import type { Person } from './person.ts';

function listPlaces(db: Reader, userId: number): Promise<(Row.Member & { course: Row.Course })[]> {
  return db.member.findMany({ where: { userId }, include: { course: true }, orderBy: { courseId: 'asc' } });
}

/** Someone who signs on before joining gets a second account. It gives way for as long as nothing is lost with it. */
async function giveWay(tx: Transaction, other: Row.User): Promise<void> {
  const places = await listPlaces(tx, other.id);
  const isInUse =
    other.passwordHash !== null ||
    [other, ...places].some(({ role }) => role !== 'student') ||
    (await tx.submission.count({ where: { userId: other.id, loadedForId: null } })) > 0;
  if (isInUse) {
    throw new Refusal(
      409,
      `That sign-on already opens another account here, ${other.email}, which is in use. Two accounts cannot be made one.`,
    );
  }
  for (const { course, ...place } of places) {
    if (!place.fromRoster || course.archivedAt) continue;
    await freePlace(tx, recorder(tx, { course, user: toUser(other) }), place);
  }
  await shutOthersOut(tx, other.id);
  await tx.user.update({ where: { id: other.id }, data: { emailStatus: 'unchecked' } });
  await freeAddress(tx, other.email);
}

export async function joinSignOn({ store, log }: Services, user: User, person: Person): Promise<User> {
  const otherId = (await findSignOn(store.read, person))?.userId ?? user.id;
  const courseLocks = (await listPlaces(store.read, otherId)).map(({ course }) => courseLock(course));
  const joined = await store.write(
    async (tx) => {
      const own = await tx.signOn.findFirst({ where: { userId: user.id, issuer: person.issuer } });
      if (own && own.subject !== person.subject) {
        throw new Refusal(409, 'This account is joined to a different sign-on already.');
      }
      const known = await findSignOn(tx, person);
      if (known && known.userId !== user.id) await giveWay(tx, known.user);
      return recordSignOn(tx, user.id, person);
    },
    { lock: [...courseLocks, submissionsLock(otherId), personLock(person)] },
  );
  log.info({ userId: user.id, fromUserId: otherId }, 'an account was joined to a sign-on');
  return joined;
}

/** It takes the password, which also shows that a way in is left. */
export async function partFromSignOn(
  services: Services,
  user: User,
  password: string,
  ip: string,
): Promise<void> {
  await requireCurrentPassword(services, user, password, ip);
  await services.store.write((tx) => tx.signOn.deleteMany({ where: { userId: user.id } }));
  services.log.info({ userId: user.id }, 'an account was parted from its sign-on');
}
