import { z } from 'zod';
import { assignmentJson, assignmentSchema } from '../assignments/json.ts';
import { api, type Route } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { unknowns } from '../coursework/grade-class.ts';
import { readMemberWorking, readOwnWorking, workingSchema } from '../coursework/working.ts';
import { courseParams, memberParams, overrideParams, seatFor, studentParams } from '../membership/address.ts';
import { memberJson, memberSchema } from '../membership/json.ts';
import { setExtension, setOverride } from './exceptions.ts';
import { extensionFields, overrideFields } from './fields.ts';
import { gradebookQuery, readGradebook } from './gradebook.ts';

const cellSchema = z.object({
  percent: z.number().nullable(),
  attempts: z.int(),
  late: z.boolean(),
  overridden: z.boolean(),
  waiting: z.boolean(),
  faulted: z.boolean().describe('The grader failed on a submission, which has no score yet.'),
});

const gradebookSchema = z.object({
  assignments: z.array(assignmentSchema),
  rows: z.array(
    z.object({
      student: memberSchema,
      grades: z
        .array(
          z.object({
            points: z.number().nullable(),
            unknown: z
              .enum(unknowns)
              .nullable()
              .describe('Why the points may be too low. Exports then leave them empty.'),
            cells: z.array(cellSchema),
          }),
        )
        .describe('In the order of the assignments, with a cell for each of their exercises.'),
      total: z.number(),
    }),
  ),
  students: z.int().describe('On all pages.'),
  page: z.int(),
  pages: z.int(),
});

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
    handle: async (context) => readOwnWorking(context.services.store.read, await seatFor(context)),
  }),
  api({
    method: 'get',
    path: '/courses/:code/people/:memberId/grades',
    summary: "Read a student's grades and submissions, with nothing withheld",
    params: memberParams,
    answer: z.array(workingSchema),
    async handle(context) {
      const { services, params } = context;
      const { member, working } = await readMemberWorking(
        services.store.read,
        await seatFor(context),
        params.memberId,
      );
      if (member.role !== 'student') throw notFound('student');
      return working;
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
      const seat = await seatFor(context);
      const book = await readGradebook(context.services.store.read, seat, context.query);
      return {
        ...book,
        assignments: book.assignments.map(assignmentJson),
        rows: book.rows.map((row) => ({ ...row, student: memberJson(row.student) })),
      };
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
      await setExtension(context.services, await seatFor(context), context.params, context.body);
    },
  }),
  api({
    method: 'put',
    ...override,
    summary: "Override a student's score at one exercise",
    body: overrideFields,
    async handle(context) {
      await setOverride(context.services.store, await seatFor(context), context.params, context.body);
    },
  }),
  api({
    method: 'delete',
    ...override,
    summary: 'Remove an override',
    async handle(context) {
      await setOverride(context.services.store, await seatFor(context), context.params, null);
    },
  }),
];
