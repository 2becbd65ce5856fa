// Which account a launch enters. An address never decides: an account is joined only from its own session.
import { standInAddress } from '../../accounts/addresses.ts';
import { addUser } from '../../accounts/users.ts';
import { toUser, type User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Reader, Store } from '../../base/store/store.ts';
import { withCourseAndPlatform, type Connection } from '../connected.ts';
import { findPlaces } from '../people/find-places.ts';
import { shownName } from '../people/person.ts';
import type { Launch } from './tickets.ts';

export function findConnection(
  db: Reader,
  { platform, deploymentId, context }: Launch,
): Promise<Connection | null> {
  return db.ltiCourse.findFirst({
    where: { platformId: platform.id, deploymentId, contextId: context.id },
    include: withCourseAndPlatform,
  });
}

export interface Standing {
  /** Undefined until they have one that fits. An administrator's acts as an instructor's. */
  account?: User;
  /** Then the platform's word is not enough to sign in to it. */
  isAdministrator?: boolean;
  /** The account that holds their place, if they have not shown that it is theirs. */
  holderId?: number | undefined;
  /** A class list may name somebody whom a launch does not. */
  listedName?: string | undefined;
}

export async function findAccount(db: Reader, launch: Launch): Promise<Standing> {
  const { platform, person } = launch;
  const connection = await findConnection(db, launch);
  const [found] = connection ? await findPlaces(db, connection, [person]) : [];
  const holderId = found?.place?.userId ?? found?.own?.userId ?? undefined;
  const identity = await db.ltiIdentity.findFirst({
    where: { platformId: platform.id, subject: person.subject, userId: holderId },
    include: { user: true },
    orderBy: { createdAt: 'desc' },
  });
  if (!identity) return { holderId, listedName: found?.place?.name };
  const user = toUser(identity.user);
  const isAdministrator = user.role === 'admin';
  return { account: isAdministrator ? { ...user, role: 'instructor' } : user, isAdministrator };
}

/** An account is one person's on each platform. */
export async function mayJoin(db: Reader, { platform, person }: Launch, userId: number): Promise<boolean> {
  const where = { platformId: platform.id, userId, subject: { not: person.subject } };
  return (await db.ltiIdentity.count({ where })) === 0;
}

/** Whether there is reason to ask before making an account. Staff are always asked, since they may have exercises here. */
export async function mayHaveAccount(
  db: Reader,
  launch: Launch,
  signedIn: User | undefined,
): Promise<boolean> {
  const { role, email } = launch.person;
  if (role !== 'student') return true;
  const namesake = email === null ? null : await db.user.findUnique({ where: { email } });
  for (const user of [signedIn, namesake]) if (user && (await mayJoin(db, launch, user.id))) return true;
  return false;
}

const identityLock = ({ platform, person }: Launch): string =>
  `lti-identity:${platform.id}:${person.subject}`;

/** It has the site's lowest role and no password. Its address is only the platform's word, so it stays unconfirmed. */
export function makeAccount(store: Store, launch: Launch): Promise<User> {
  const { platform, person } = launch;
  return store.write(
    async (tx) => {
      const { account, holderId, listedName } = await findAccount(tx, launch);
      if (account) return account;
      if (holderId)
        throw new Refusal(409, 'Another account holds your place in this course. Sign in to that one.');
      const isFree = person.email !== null && (await tx.user.count({ where: { email: person.email } })) === 0;
      const user = await addUser(tx, {
        name: person.name ?? listedName ?? shownName(person),
        email: isFree ? person.email! : standInAddress(platform.id),
        role: 'student',
      });
      await tx.ltiIdentity.create({
        data: { platformId: platform.id, subject: person.subject, userId: user.id },
      });
      return user;
    },
    { lock: identityLock(launch) },
  );
}

/** The caller has seen both the launch and the account's session in one browser. */
export function joinAccount(store: Store, launch: Launch, user: User): Promise<void> {
  const { platform, person } = launch;
  return store.write(
    async (tx) => {
      if (!(await mayJoin(tx, launch, user.id)))
        throw new Refusal(409, `${user.email} is joined to somebody on ${platform.name} already.`);
      // The one that was joined last is used where none of theirs holds a place.
      const identity = { platformId: platform.id, userId: user.id };
      await tx.ltiIdentity.deleteMany({ where: identity });
      await tx.ltiIdentity.create({ data: { ...identity, subject: person.subject } });
      if ((await findAccount(tx, launch)).account?.id !== user.id)
        throw new Refusal(
          409,
          `It is not ${user.email} that holds your place in this course. Sign in to the other account.`,
        );
    },
    { lock: identityLock(launch) },
  );
}
