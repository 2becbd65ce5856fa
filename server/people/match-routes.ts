import { z } from 'zod';
import { redirectWithNotice } from '../base/http/notice.ts';
import { api, page, type Route } from '../base/http/route.ts';
import {
  courseParams,
  coursePath,
  memberParams,
  seatFor,
  type CourseContext,
} from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { describeMember } from '../membership/identity.ts';
import { memberJson, memberSchema } from '../membership/json.ts';
import { listUnmatched, matchFields, matchStudent, unmatchStudent } from './matches.ts';
import { reasons, type Reason } from './suggestions.ts';

const reasonWords: Record<Reason, string> = {
  address: 'same address',
  login: 'same login',
  name: 'same name',
  'similar-name': 'similar name',
};

async function showMatches(context: CourseContext): Promise<void> {
  const seat = await seatFor(context);
  const { students, places } = await listUnmatched(context.services.store.read, seat);
  const rivals = Map.groupBy(
    students.flatMap(({ suggestions }) => suggestions),
    ({ place }) => place,
  );
  renderCoursePage(context.response, seat, 'matches', {
    title: 'Match students to the class list',
    tab: 'People',
    places: places.map((place) => ({ id: place.id, label: describeMember(place) })),
    students: students.map((student) => ({
      ...student,
      label: describeMember(student.member),
      suggestions: student.suggestions.map(({ place, reasons }) => ({
        id: place.id,
        label: describeMember(place),
        why: reasons.map((reason) => reasonWords[reason]).join(', '),
        contested: (rivals.get(place)?.length ?? 0) > 1,
      })),
    })),
  });
}

const unmatchedSchema = z.object({
  students: z.array(
    z.object({
      member: memberSchema,
      addressConfirmed: z.boolean().describe('Otherwise it is only what the student typed.'),
      suggestions: z.array(z.object({ placeId: z.int(), reasons: z.array(z.enum(reasons)) })),
    }),
  ),
  places: z.array(memberSchema),
});

const path = '/courses/:code/matches';

export const matchRoutes: Route[] = [
  page({ method: 'get', path, params: courseParams, handle: showMatches }),
  page({
    method: 'post',
    path,
    params: courseParams,
    body: matchFields,
    async handle(context) {
      const { services, body, response } = context;
      const seat = await seatFor(context);
      const { name } = await matchStudent(services, seat, body.memberId, body.placeId);
      const notice = `Matched to ${name}. You can undo it on their page, under People.`;
      redirectWithNotice(response, `${coursePath(seat.course)}/matches`, notice);
    },
    showAgain: showMatches,
  }),
  page({
    method: 'post',
    path: `${path}/:memberId/undo`,
    params: memberParams,
    async handle(context) {
      const seat = await seatFor(context);
      const { id } = await unmatchStudent(context.services.store, seat, context.params.memberId);
      redirectWithNotice(
        context.response,
        `${coursePath(seat.course)}/people/${id}`,
        'The place is free again.',
      );
    },
  }),
  api({
    method: 'get',
    path,
    summary: 'List the students who joined by code, with the free places that each may be',
    params: courseParams,
    answer: unmatchedSchema,
    async handle(context) {
      const { students, places } = await listUnmatched(context.services.store.read, await seatFor(context));
      return {
        students: students.map(({ member, addressConfirmed, suggestions }) => ({
          member: memberJson(member),
          addressConfirmed,
          suggestions: suggestions.map(({ place, reasons }) => ({ placeId: place.id, reasons })),
        })),
        places: places.map(memberJson),
      };
    },
  }),
  api({
    method: 'post',
    path,
    summary: 'Match a student who joined by code to a place on the class list',
    params: courseParams,
    body: matchFields,
    answer: memberSchema,
    async handle(context) {
      const { memberId, placeId } = context.body;
      return memberJson(await matchStudent(context.services, await seatFor(context), memberId, placeId));
    },
  }),
  api({
    method: 'delete',
    path: `${path}/:memberId`,
    summary: "Undo the match or the claim of a student's place",
    params: memberParams,
    answer: memberSchema,
    async handle(context) {
      const { services, params } = context;
      return memberJson(await unmatchStudent(services.store, await seatFor(context), params.memberId));
    },
  }),
];
