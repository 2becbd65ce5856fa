import { Grader } from '../../../grader/parent/grader.ts';
import { addVersion } from '../../../server/exercises/publish.ts';
import { addCourse, type TestCourse } from '../../support/course.ts';
import type { Databases } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';
import { sourceOf } from './two-versions.ts';

let made = 0;

/** Inside a `describe`: a server, with ways to set up what the tests of handing in share. */
export function useSite(databases: Databases) {
  const grader = new Grader({ jobs: 1 });
  const site = {
    server: undefined as unknown as TestServer,

    /** A new exercise for everybody, or one owner's. `upgrade` and `publish` bring in its second version. */
    async addExercise(owner?: SignedInClient) {
      const name = `double-${++made}`;
      const add = async (number: 1 | 2, publisher: object) => {
        const version = await grader.build(sourceOf(name, number));
        return site.server.store.write((tx) =>
          addVersion(tx, version, { ownerId: owner?.user.id, followsBundle: false, ...publisher }),
        );
      };
      const { slug } = await add(1, { followsBundle: !owner });
      return {
        name,
        slug,
        upgrade: () => add(2, { followsBundle: true }),
        publish: (by?: SignedInClient, number: 1 | 2 = 2) => add(number, { publishedById: by?.user.id }),
      };
    },

    /** A course in which this student has one assignment on this exercise. */
    async setFor(student: SignedInClient, slug: string, rules: object = {}, given?: TestCourse) {
      const course = given ?? (await addCourse(site.server));
      const { memberId } = await course.enrol('student', student);
      const assignment = await course.assign({ exercises: [{ slug }], ...rules });
      const inAssignment = (method: string, rest: string, body?: object) =>
        course.call(method, `/assignments/${assignment.id}${rest}`, body);
      return {
        ...course,
        assignment,
        memberId,
        inAssignment,
        forStudent: (method: string, rest: string, body?: object) =>
          inAssignment(method, `/students/${memberId}${rest}`, body),
        change: (changed: object) => inAssignment('PUT', '', { ...assignment, path: undefined, ...changed }),
        /** The student's cell in the gradebook, once nothing is waiting. */
        cell: () =>
          eventually(async () => {
            const { rows } = await course.call('GET', '/gradebook');
            const [cell] = rows.find((row) => row.student.id === memberId).grades[0].cells;
            expect(cell.waiting).toBe(false);
            return cell;
          }),
      };
    },
  };
  beforeAll(async () => {
    site.server = await startTestServer((await databases.create()).env);
  });
  afterAll(() => Promise.all([site.server.close(), grader.close()]));
  return site;
}
