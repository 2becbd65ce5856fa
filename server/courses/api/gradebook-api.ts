import { z } from 'zod';
import { api, type Route } from '../../http/route.ts';
import {
  courseParams,
  itemParams,
  memberParams,
  overrideParams,
  seatFor,
  studentParams,
} from '../address.ts';
import { listAssignments, requireAssignment } from '../assignments/assignment.ts';
import { setExtension, setOverride } from '../assignments/exceptions.ts';
import { extensionFields, overrideFields } from '../assignments/fields.ts';
import { exportQuery, sendGrades } from '../exports/download.ts';
import { gradebookQuery, readGradebook } from '../gradebook/gradebook.ts';
import { insightsSchema, readInsights } from '../gradebook/insights.ts';
import { readOwnWorking, readWorking, workingSchema } from '../gradebook/working.ts';
import { requireStudent } from '../membership.ts';
import { assignmentJson, gradebookSchema, memberJson } from './schemas.ts';

const assignment = '/courses/:code/assignments/:assignmentId';
const override = {
  path: `${assignment}/students/:memberId/overrides/:slug`,
  params: overrideParams,
  status: 204,
};

export const gradebookApi: Route[] = [
  api({
    method: 'get',
    path: '/courses/:code/grades',
    summary: 'Read what is due, your grades, and how each was worked out',
    params: courseParams,
    answer: z.array(workingSchema),
    handle: async (context) => readOwnWorking(context.services.store.read, await seatFor(context, 'student')),
  }),
  api({
    method: 'get',
    path: '/courses/:code/people/:memberId/grades',
    summary: "Read a student's grades and submissions, with nothing withheld",
    params: memberParams,
    answer: z.array(workingSchema),
    async handle(context) {
      const db = context.services.store.read;
      const { course } = await seatFor(context, 'assistant');
      const student = await requireStudent(db, course, context.params.memberId);
      return readWorking(db, { course, student, assignments: await listAssignments(db, course) }, 'staff');
    },
  }),
  api({
    method: 'get',
    path: '/courses/:code/gradebook',
    summary: 'Read a page of the gradebook',
    params: courseParams,
    query: gradebookQuery,
    answer: gradebookSchema,
    async handle(context) {
      const { course, role } = await seatFor(context, 'assistant');
      const book = await readGradebook(context.services.store.read, course, context.query);
      return {
        ...book,
        assignments: book.assignments.map((each) => assignmentJson(each, role)),
        rows: book.rows.map((row) => ({ ...row, student: memberJson(row.student) })),
      };
    },
  }),
  api({
    method: 'get',
    path: '/courses/:code/export',
    summary: 'Download the grades as plain CSV, or as Canvas or Moodle imports them',
    params: courseParams,
    query: exportQuery,
    produces: ['text/csv'],
    async handle(context) {
      const { course } = await seatFor(context, 'assistant');
      await sendGrades(context.services.store.read, course, context.query, context.response);
    },
  }),
  api({
    method: 'get',
    path: `${assignment}/exercises/:slug`,
    summary: "Read the class's scores, attempts and mistakes at one exercise",
    params: itemParams,
    answer: insightsSchema,
    async handle(context) {
      const { services, params } = context;
      const { course } = await seatFor(context, 'assistant');
      return readInsights(
        services,
        course,
        await requireAssignment(services.store.read, course, params.assignmentId),
        params.slug,
      );
    },
  }),
  api({
    method: 'put',
    path: `${assignment}/students/:memberId/extension`,
    summary: 'Give a student more time or attempts. An empty object takes them away',
    status: 204,
    params: studentParams,
    body: extensionFields,
    async handle(context) {
      await setExtension(
        context.services.store,
        await seatFor(context, 'assistant'),
        context.params,
        context.body,
      );
    },
  }),
  api({
    method: 'put',
    ...override,
    summary: "Override a student's score at one exercise",
    body: overrideFields,
    async handle(context) {
      await setOverride(
        context.services.store,
        await seatFor(context, 'assistant'),
        context.params,
        context.body,
      );
    },
  }),
  api({
    method: 'delete',
    ...override,
    summary: 'Remove an override',
    async handle(context) {
      await setOverride(context.services.store, await seatFor(context, 'assistant'), context.params, null);
    },
  }),
];
