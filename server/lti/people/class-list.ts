// Names and Roles: the platform's class list.
import { z } from 'zod';
import type { Services } from '../../base/services.ts';
import type { Row, Store } from '../../base/store/store.ts';
import { takingInPractice } from '../../coursework/take-in.ts';
import { changeCourse } from '../../membership/seats.ts';
import { claimByAddress } from '../../people/claim-by-address.ts';
import type { Connection } from '../connected.ts';
import { scopes } from '../names.ts';
import { CallFailure, parseReply } from '../platforms/call.ts';
import { foreignId } from '../platforms/fields.ts';
import type { PlatformServices } from '../platforms/service.ts';
import { findPlaces } from './find-places.ts';
import { optionalText, personFields, personOf, type Person } from './person.ts';
import { isInStep, placePeople, setRole } from './place-people.ts';
import { asListed } from './two-roles.ts';

const mostPeople = 10_000;
const rowsPerWrite = 400;
const listType = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';

const pageSchema = z.object({
  members: z.array(
    z.object({
      ...personFields,
      user_id: foreignId,
      roles: z.array(z.string()),
      status: optionalText,
      lis_person_sourcedid: optionalText,
    }),
  ),
});

async function fetchPeople(
  calls: PlatformServices,
  platform: Row.LtiPlatform,
  url: string,
): Promise<Person[]> {
  const people = new Map<string, Person>();
  const rolesOf = new Map<string, string[]>();
  for await (const reply of calls.pages(platform, scopes.members, url, listType)) {
    for (const member of parseReply(reply, pageSchema, 'its class list').members) {
      if ((member.status ?? 'Active') !== 'Active') continue;
      // Somebody in two sections may be listed twice.
      const roles = [...new Set([...(rolesOf.get(member.user_id) ?? []), ...member.roles])];
      rolesOf.set(member.user_id, roles);
      people.set(member.user_id, personOf(member.user_id, roles, member.lis_person_sourcedid, member));
      if (people.size > mostPeople)
        throw new CallFailure('lasting', 'The class list has more than 10,000 people.');
    }
  }
  return [...people.values()].filter(({ role }) => role !== null);
}

async function noteListedRoles(store: Store, courseId: number, listed: Person[]): Promise<void> {
  const roleOf = new Map(listed.map(({ subject, role }) => [subject, role]));
  const changed = (await store.read.ltiMember.findMany({ where: { courseId } })).filter(
    ({ subject, listedRole }) => (roleOf.get(subject) ?? null) !== listedRole,
  );
  for (let start = 0; start < changed.length; start += rowsPerWrite) {
    const byRole = Map.groupBy(
      changed.slice(start, start + rowsPerWrite),
      ({ subject }) => roleOf.get(subject) ?? null,
    );
    await store.write(async (tx) => {
      for (const [listedRole, members] of byRole) {
        const where = { memberId: { in: members.map(({ memberId }) => memberId) } };
        await tx.ltiMember.updateMany({ where, data: { listedRole, keptUntil: null } });
      }
    });
  }
}

/** Nothing changes unless the whole list has come. */
export async function syncClassList(
  services: Services,
  calls: PlatformServices,
  connection: Connection,
): Promise<void> {
  const { store } = services;
  const { courseId, platform, membersUrl } = connection;
  if (!membersUrl) return;
  // Read first, so that whoever comes in by a launch meanwhile is not taken to have left.
  const before = await store.read.ltiMember.findMany({
    where: { courseId, role: { not: null }, member: { removedAt: null } },
  });
  const listed = await fetchPeople(calls, platform, membersUrl);
  if (listed.length === 0)
    throw new CallFailure('passing', "The platform's class list is empty, so nobody was removed.");
  const present = new Set(listed.map(({ subject }) => subject));
  const now = new Date();
  const gone = before.filter(({ subject, keptUntil }) => !present.has(subject) && (keptUntil ?? now) <= now);
  const known = new Map(
    (await store.read.ltiMember.findMany({ where: { courseId } })).map((each) => [each.subject, each]),
  );
  const people = listed.map((person) => asListed(person, known.get(person.subject)));
  if (gone.length > 0 || !(await findPlaces(store.read, connection, people)).every(isInStep))
    await applyList(services, connection, people, gone);
  await noteListedRoles(store, courseId, listed);
}

async function applyList(
  { store, queue }: Services,
  connection: Connection,
  people: Person[],
  gone: Row.LtiMember[],
): Promise<void> {
  const { course, courseId, platform } = connection;
  await changeCourse(
    store,
    { course, user: null, agent: platform.name },
    'instructor',
    async (tx, record) => {
      await takingInPractice({ tx, queue }, course, {}, async () => {
        const change = { tx, record, courseId };
        const { added, updated } = await placePeople(change, await findPlaces(tx, connection, people));
        for (const { memberId: id, subject } of gone) {
          const place = await tx.member.findFirst({
            where: { id, lti: { subject } },
            include: { lti: true },
          });
          if (place) await setRole(change, place, null);
        }
        if (added + updated > 0)
          await record('roster.sync', `Fetched the class list: ${added} new, ${updated} updated.`);
      });
      await claimByAddress({ tx, queue }, course);
    },
  );
}
