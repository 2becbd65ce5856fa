import { staff, type Expectation, type Expectations } from '../expectation.ts';

const assignment = '/courses/:code/assignments/:assignmentId';
const list = `${assignment}/exercises/:slug/similarity`;

const ofTwoStudents: Expectation = {
  allowed: staff,
  async send({ course, params, visitors }) {
    const other = await course.enrol();
    await other.grade(params.slug, '// another answer');
    return { params: { a: visitors.student.memberId, b: other.memberId } };
  },
};

export const expectations: Expectations = Object.fromEntries(
  ['', '/api/v1'].flatMap((root) => [
    [`GET ${root}${assignment}/download`, { allowed: staff }],
    [`GET ${root}${list}`, { allowed: staff }],
    [`GET ${root}${list}/:a/:b`, ofTwoStudents],
  ]),
);
