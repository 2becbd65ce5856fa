import { rightAnswer, zipBytes } from '../../../grader/batch/sample-files.ts';
import { instructors, staff, type Expectation, type Expectations } from '../expectation.ts';

const assignment = '/courses/:code/assignments/:assignmentId';

const load: Expectation = {
  allowed: instructors,
  send: async () => ({ file: { name: 'work.zip', content: await zipBytes({ 'nobody.ts': rightAnswer }) } }),
};

const worksheet: Expectation = {
  allowed: staff,
  send: ({ visitors }) => ({
    file: {
      name: 'worksheet.csv',
      content: `Identifier,Full name,Email address,Grade,Maximum grade,Last modified (grade)\nParticipant 1,Sample,${visitors.student.user.email},,100.00,-`,
    },
  }),
};

export const expectations: Expectations = {
  [`GET ${assignment}/load`]: { allowed: instructors },
  [`POST ${assignment}/load`]: load,
  [`POST /api/v1${assignment}/load`]: load,
  [`GET ${assignment}/worksheet`]: { allowed: staff },
  [`POST ${assignment}/worksheet`]: worksheet,
  [`POST /api/v1${assignment}/worksheet`]: worksheet,
};
