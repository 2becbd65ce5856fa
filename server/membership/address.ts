import { z } from 'zod';
import { idField, type Context } from '../base/http/route.ts';
import type { Row } from '../base/store/store.ts';
import type { CourseRole } from './roles.ts';
import { requireRole, requireSeat, type Seat } from './seats.ts';

export const courseParams = z.object({ code: z.string().max(100) });
export const memberParams = courseParams.extend({ memberId: idField });
export const assignmentParams = courseParams.extend({ assignmentId: idField });
export const itemParams = assignmentParams.extend({ slug: z.string() });
export const studentParams = assignmentParams.extend({ memberId: idField });
export const overrideParams = studentParams.extend({ slug: z.string() });
export const invitationParams = z.object({ secret: z.string().regex(/^[0-9a-f]+$/) });

export type CourseContext<Params extends z.ZodType = typeof courseParams> = Context<z.output<Params>>;

/** The caller's seat in the course that the address names, or a 404. Only a route with no twin names a role. */
export async function seatFor(
  { services, user, params }: CourseContext,
  needed: CourseRole = 'student',
): Promise<Seat> {
  return requireRole(await requireSeat(services.store.read, user, params.code), needed);
}

export function coursePath(course: Pick<Row.Course, 'code'>): string {
  return `/courses/${encodeURIComponent(course.code)}`;
}
