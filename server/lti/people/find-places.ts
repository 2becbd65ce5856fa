// Which place in a course is a platform's person's.
import type { Reader, Row } from '../../base/store/store.ts';
import { nameKey } from '../../membership/identity.ts';
import type { Person } from './person.ts';

export type Place = Row.Member & { lti: Row.LtiMember | null };

export interface Found {
  person: Person;
  place: Place | undefined;
  /** Where one of their accounts is in the course. If that is not `place`, it came by the join code. */
  own: Place | undefined;
  /** What the platform's list has called theirs until now. */
  listed: Place | undefined;
}

const cameByCode = ({ fromRoster, role }: Place): boolean => !fromRoster && role === 'student';

/** An ID counts only together with the name, as in an import, and a name alone matches nobody. */
function cluesOf({
  name,
  email,
  studentId,
  role,
}: Pick<Person, 'name' | 'email' | 'studentId'> & { role: string | null }): string[] {
  return [email, studentId && name && `${studentId.toLowerCase()} ${nameKey(name)}`].flatMap((clue) =>
    clue ? `${role} ${clue}` : [],
  );
}

/** A launch needs only the places that could be its person's. */
function nearTo({ subject, email, studentId }: Person, platformId: number): Row.Prisma.MemberWhereInput {
  return {
    OR: [
      { lti: { subject } },
      { user: { ltiIdentities: { some: { platformId, subject } } } },
      ...(email ? [{ email }] : []),
      ...(studentId ? [{ lti: null, studentId: { not: null } }] : []),
    ],
  };
}

export async function findPlaces(
  db: Reader,
  { courseId, platformId }: Row.LtiCourse,
  people: Person[],
): Promise<Found[]> {
  const where = { courseId, ...(people.length === 1 && nearTo(people[0]!, platformId)) };
  const places = await db.member.findMany({ where, include: { lti: true }, orderBy: { id: 'asc' } });
  const identities = await db.ltiIdentity.findMany({
    where: { platformId, user: { members: { some: where } } },
  });
  const subjectOf = new Map<number | null, string>(
    identities.map(({ userId, subject }) => [userId, subject]),
  );
  const byHolder = Map.groupBy(places, ({ userId }) => subjectOf.get(userId));
  const byListing = new Map(places.map((place) => [place.lti?.subject, place]));
  // Whoever came by the join code typed their own address.
  const open = places.filter((place) => !place.lti && !subjectOf.has(place.userId) && !cameByCode(place));
  const byClue = Map.groupBy(
    open.flatMap((place) => cluesOf(place).map((clue) => ({ clue, place }))),
    ({ clue }) => clue,
  );
  const claimants = Map.groupBy(people.flatMap(cluesOf), (clue) => clue);
  const taken = new Set<Place>();

  function match(person: Person): Place | undefined {
    const [clue] = cluesOf(person).filter(
      (each) => byClue.get(each)?.length === 1 && claimants.get(each)?.length === 1,
    );
    const place = clue === undefined ? undefined : byClue.get(clue)![0]!.place;
    if (!place || taken.has(place)) return undefined;
    taken.add(place);
    return place;
  }

  return people.map((person) => {
    const listed = byListing.get(person.subject);
    const held = byHolder.get(person.subject) ?? [];
    const own = held.find((place) => place === listed) ?? held[0];
    if (own && !cameByCode(own)) return { person, own, listed, place: own };
    // A place that has come to another person's account is that person's.
    const isStillTheirs = listed && (subjectOf.get(listed.userId) ?? person.subject) === person.subject;
    return { person, own, listed, place: (isStillTheirs ? listed : match(person)) ?? own };
  });
}
