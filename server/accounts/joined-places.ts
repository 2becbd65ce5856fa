import type { User } from '../base/identity/user.ts';
import type { Row, Transaction } from '../base/store/store.ts';
import { describeMember, formerLabelsAfter } from '../membership/identity.ts';
import { recorder } from '../membership/seats.ts';

/** A place that came from no class list follows its account's name and address. One from a list never does. */
export async function relabelJoinedPlaces(
  tx: Transaction,
  user: User,
  action: string,
  what: string,
  courses: Row.Prisma.CourseWhereInput = {},
): Promise<void> {
  const identity = { name: user.name, email: user.email };
  const places = await tx.member.findMany({
    where: { userId: user.id, fromRoster: false, course: courses },
    include: { course: true },
  });
  for (const place of places) {
    const formerLabels = formerLabelsAfter(place, { ...place, ...identity });
    // Not `update`, since a match may be taking the place away.
    await tx.member.updateMany({ where: { id: place.id }, data: { ...identity, formerLabels } });
    await recorder(tx, { course: place.course, user })(action, `${describeMember(place)} ${what}.`);
  }
}
