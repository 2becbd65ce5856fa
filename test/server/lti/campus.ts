// A platform that is registered with a test server, and the steps that people take between the two.
import type { Answer, Client } from '../../support/client.ts';
import { succeeded } from '../../support/course.ts';
import { eventually } from '../../support/eventually.ts';
import type { TestServer } from '../../support/server.ts';
import { createApiToken } from '../../../server/base/identity/api-tokens.ts';
import type { Visit } from './platform/launches.ts';
import { Platform, type Habits } from './platform/platform.ts';
import { shownGrade, type Course, type Link, type Person } from './platform/records.ts';

const unescaped = (html: string) =>
  html
    .replace(/&#(x?)(\w+);/g, (_, hex, code) => String.fromCharCode(parseInt(code, hex ? 16 : 10)))
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&');

export const textOf = ({ text }: Answer) => unescaped(text);

/** The first form's address, and all the page's hidden fields. */
export function formIn({ text }: { text: string }) {
  const hidden = [...text.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)];
  return {
    action: unescaped(/<form[^>]* action="([^"]*)"/.exec(text)?.[1] ?? ''),
    fields: Object.fromEntries(hidden.map(([, name, value]) => [name!, unescaped(value!)])),
  };
}

export function sendForm(client: Client, { action, fields }: ReturnType<typeof formIn>, from = 'cross-site') {
  const headers = { 'sec-fetch-site': from };
  return client.request(action, { method: 'POST', body: new URLSearchParams(fields), headers });
}

/** Gives the last answer, with its path. */
export async function follow(client: Client, first: Answer | Promise<Answer>) {
  let [answer, path] = [await first, ''];
  while (answer.location) answer = await client.get((path = answer.location));
  return { ...answer, path };
}

/** Sends one of the forms that hold a launch's ticket. */
export function press(client: Client, page: Answer, action: string, more: Record<string, string> = {}) {
  const fields = { ticket: formIn(page).fields.ticket!, ...more };
  return follow(client, sendForm(client, { action, fields }, 'same-origin'));
}

export async function openCampus(server: TestServer, habits: Habits = 'Moodle') {
  const platform = await Platform.start(habits);
  const admin = await server.addUser({ role: 'admin' });
  const { link } = await succeeded(admin.api('POST', '/admin/platforms/registration-link'));
  expect((await server.stranger().get(platform.registrationUrl(link))).status).toBe(200);
  const { id, courses, ...registration } = (await succeeded(admin.api('GET', '/admin/platforms'))).find(
    ({ clientId }) => clientId === platform.clientId,
  );
  const configure = (changes: object) =>
    succeeded(admin.api('PUT', `/admin/platforms/${id}`, Object.assign(registration, changes)));
  if (platform.isCanvas) await configure({ isEnabled: true, deploymentIds: [platform.deploymentId] });

  /** A launch up to the form that the platform has the browser bring back. */
  async function authorize(client: Client, visit: Visit) {
    const login = await sendForm(client, formIn(await server.stranger().get(platform.startUrl(visit))));
    return formIn(await server.stranger().get(login.location!));
  }

  /** Gives the page at which it ends, with the browser. */
  async function launch(visit: Visit, client = server.stranger()) {
    return { ...(await follow(client, sendForm(client, await authorize(client, visit)))), client };
  }

  /** The account that a launch has signed in to, with a token for the API. */
  async function account(client: Client) {
    const { json: user } = await client.get('/api/v1/account');
    client.token = await server.store.write((tx) => createApiToken(tx, user.id));
    return Object.assign(client, { user });
  }

  /** A link that names no assignment. */
  const plainLink = (): Link => ({ id: 'plain', title: 'Treegrade', url: '', custom: {}, scores: [] });

  /** Connects a new course here, or the one with this code, by a teacher's first launch. */
  async function connect(course = platform.addCourse(), existing?: { code: string; instructor: Client }) {
    const teacher = platform.enrol(course, 'Instructor');
    const asked = await launch({ course, person: teacher, link: plainLink() }, existing?.instructor);
    const { client } = asked;
    const form = await follow(client, client.post(asked.path, { account: existing ? 'this' : 'new' }));
    const code = existing?.code ?? course.title.replace(' ', '-');
    const courseId = existing && (await server.store.read.course.findFirstOrThrow({ where: { code } })).id;
    const choice: Record<string, string> = courseId
      ? { course: 'existing', courseId: String(courseId) }
      : { course: 'new', code, title: course.title, timeZone: 'UTC' };
    expect((await press(client, form, '/lti/connect', choice)).path).toBe(`/courses/${code}`);
    return connected(course, teacher, await account(client), code);
  }

  function connected(course: Course, teacher: Person, instructor: Client & { user }, code: string) {
    const path = `/courses/${code}`;
    const call = (method: string, rest: string, body?: unknown) =>
      succeeded(instructor.api(method, path + rest, body));

    async function addLink(assignmentId: number) {
      const choosing = await launch({ course, person: teacher });
      const back = await press(choosing.client, choosing, '/lti/choose', { assignmentId: `${assignmentId}` });
      expect((await sendForm(server.stranger(), formIn(back))).status).toBe(200);
      return course.links.at(-1)!;
    }

    return {
      course,
      teacher,
      instructor,
      code,
      path,
      call,
      addLink,
      /** A new assignment, with a link to it that its teacher has opened. */
      async assign(rules: object = {}) {
        const title = `Homework ${course.links.length + 1}`;
        const defaults = { title, points: 10, exercises: [{ slug: 'closest-value' }] };
        const assignment = await call('POST', '/assignments', { ...defaults, ...rules });
        const link = await addLink(assignment.id);
        await launch({ course, person: teacher, link }, instructor);
        return { assignment, link, at: `/assignments/${assignment.id}` };
      },
      /** Enrols a student there, who opens the link. */
      async admit(link: Link, person = platform.enrol(course, 'Learner')) {
        const client = await account((await launch({ course, person, link })).client);
        const { id: memberId } = await server.store.read.member.findFirstOrThrow({
          where: { userId: client.user.id, course: { code } },
        });
        return Object.assign(client, { person, memberId });
      },
      /** Gives the connection, once the class list has been asked for anew. */
      async fetchList() {
        await call('POST', '/platform/class-list');
        await eventually(async () => {
          const where = { course: { code }, listDueAt: { lte: new Date() } };
          expect(await server.store.read.ltiCourse.count({ where })).toBe(0);
        });
        return call('GET', '/platform');
      },
      /** Waits until every change so far has been compared with the platform's gradebook, and nothing is due. */
      settled: () =>
        eventually(async () => {
          const { read } = server.store;
          const connection = { course: { code } };
          expect(await read.ltiChange.count({ where: { course: connection } })).toBe(0);
          const due = { column: { course: connection }, dueAt: { not: null } };
          expect(await read.ltiScore.count({ where: due })).toBe(0);
        }),
    };
  }

  return { platform, id, admin, configure, authorize, launch, account, plainLink, connect, connected };
}

export type Campus = Awaited<ReturnType<typeof openCampus>>;

export function expectGrade(link: Link, { person }: { person: Person }, points: number | null) {
  return eventually(() => expect(shownGrade(link, person)).toBe(points));
}

/** Inside a `describe`: opens campuses, and closes them after its tests. None may have had a complaint. */
export function useCampuses(server: () => TestServer) {
  const opened: Campus[] = [];
  afterAll(async () => {
    await Promise.all(opened.map(({ platform }) => platform.close()));
    expect(opened.flatMap(({ platform }) => platform.complaints)).toEqual([]);
  });
  return async (habits?: Habits) => {
    const campus = await openCampus(server(), habits);
    opened.push(campus);
    return campus;
  };
}
