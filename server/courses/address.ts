import { z } from 'zod';
import { idField, type Context } from '../http/route.ts';
import type { Row } from '../store/store.ts';
import { requireSeat, type Seat } from './membership.ts';
import type { CourseRole } from './rules/roles.ts';

export const courseParams = z.object({ code: z.string().max(100) });
export const memberParams = courseParams.extend({ memberId: idField });
export const assignmentParams = courseParams.extend({ assignmentId: idField });
export const itemParams = assignmentParams.extend({ slug: z.string() });
export const studentParams = assignmentParams.extend({ memberId: idField });
export const overrideParams = studentParams.extend({ slug: z.string() });
export const invitationParams = z.object({ secret: z.string().regex(/^[0-9a-f]+$/) });

export type CourseContext<Params extends z.ZodType = typeof courseParams> = Context<z.output<Params>>;

/** The caller's seat in the course that the address names, or a 404. */
export function seatFor({ services, user, params }: CourseContext, needed: CourseRole): Promise<Seat> {
  return requireSeat(services.store.read, user, params.code, needed);
}

export function coursePath(course: Pick<Row.Course, 'code'>): string {
  return `/courses/${encodeURIComponent(course.code)}`;
}
