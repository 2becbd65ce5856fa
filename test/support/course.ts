import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import { publishVersion } from '../../server/exercises/publish.ts';
import type { Answer } from './client.ts';
import type { TestServer } from './server.ts';
import type { SignedInClient } from './users.ts';

let created = 0;

/** The JSON of an answer that has to have succeeded. */
export async function succeeded(pending: Promise<Answer>) {
  const { status, text, json } = await pending;
  if (status >= 300) throw new Error(`The request gave ${status}: ${text}`);
  return json;
}

export const hoursFromNow = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

export const secretOf = (link: string) => link.split('/').at(-1)!;

async function storedVersion(server: TestServer, slug: string): Promise<ExerciseVersion> {
  const { current } = await server.store.read.exercise.findUniqueOrThrow({
    where: { slug },
    include: { current: true },
  });
  return JSON.parse(current.json);
}

/** A new course with an instructor of its own, made through the API. */
export async function addCourse(server: TestServer, timeZone = 'America/New_York') {
  const instructor = await server.addUser({ role: 'instructor' });
  const { code, joinCode } = await succeeded(
    instructor.api('POST', '/courses', { code: `CS${++created}`, timeZone }),
  );
  const path = `/courses/${code}`;
  const call = (method: string, rest: string, body?: unknown) =>
    succeeded(instructor.api(method, path + rest, body));

  return {
    code: code as string,
    joinCode: joinCode as string,
    path,
    instructor,
    /** A call under the course's path, as its instructor, that has to succeed. */
    call,
    /** Gives an account, by default a new one, a place by invitation. */
    async enrol(role = 'student', account?: SignedInClient) {
      const client = account ?? (await server.addUser());
      const { id } = await call('POST', '/people', {
        name: client.user.name,
        email: client.user.email,
        role,
      });
      const { link } = await call('POST', `/people/${id}/invitation`);
      await succeeded(client.api('POST', `/invitations/${secretOf(link)}`));
      return Object.assign(client, { memberId: id as number });
    },
    /** Gives the assignment, with its path. */
    async assign(rules: object = {}) {
      const defaults = { title: `Homework ${++created}`, exercises: [{ slug: 'closest-value' }] };
      const assignment = await call('POST', '/assignments', { ...defaults, ...rules });
      return { ...assignment, path: `${path}/assignments/${assignment.id}` };
    },
    /** Gives the slug of the instructor's own copy of a bundled exercise. */
    async addPrivateExercise(copyOf = 'closest-value') {
      const version = await storedVersion(server, copyOf);
      return (await publishVersion(server.store, version, { ownerId: instructor.user.id })).exercise.slug;
    },
  };
}

export type TestCourse = Awaited<ReturnType<typeof addCourse>>;
