// An existing account and a sign-on become one only from that account's own session.
import { requireCurrentPassword } from '../accounts/sign-in.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { courseLock } from '../membership/seats.ts';
import { submissionsLock } from '../submissions/submit.ts';
import { findSignOn, personLock, recordSignOn } from './enter.ts';
import { giveWay, listPlaces } from './give-way.ts';
import type { Person } from './person.ts';

export async function joinSignOn({ store, queue, log }: Services, user: User, person: Person): Promise<void> {
  const otherId = (await findSignOn(store.read, person))?.userId ?? user.id;
  const courseLocks = (await listPlaces(store.read, otherId)).map(({ course }) => courseLock(course));
  await store.write(
    async (tx) => {
      const own = await tx.signOn.findFirst({ where: { userId: user.id, issuer: person.issuer } });
      if (own && own.subject !== person.subject) {
        throw new Refusal(409, 'This account is joined to a different sign-on already.');
      }
      const known = await findSignOn(tx, person);
      if (known && known.userId !== user.id) await giveWay({ tx, queue }, known.user, user);
      await recordSignOn(tx, user.id, person);
    },
    { lock: [...courseLocks, submissionsLock(otherId), personLock(person)] },
  );
  log.info({ userId: user.id, fromUserId: otherId }, 'an account was joined to a sign-on');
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
