import type { Response } from 'express';
import { coursePath } from './address.ts';
import { atLeast, type CourseRole } from './roles.ts';
import type { Seat } from './seats.ts';

const tabs = [
  { label: 'Assignments', path: '', role: 'assistant' },
  { label: 'People', path: '/people', role: 'assistant' },
  { label: 'Gradebook', path: '/gradebook', role: 'assistant' },
  { label: 'Platform', path: '/platform', role: 'assistant' },
  { label: 'Log', path: '/log', role: 'assistant' },
  { label: 'Settings', path: '/settings', role: 'instructor' },
] as const satisfies { label: string; path: string; role: CourseRole }[];

export interface CourseLocals {
  title: string;
  tab: (typeof tabs)[number]['label'];
  [local: string]: unknown;
}

export function renderCoursePage(
  response: Response,
  { course, role, isOnPlatform }: Seat,
  template: string,
  locals: CourseLocals,
): void {
  const base = coursePath(course);
  response.render(`pages/courses/${template}`, {
    course,
    base,
    isInstructor: role === 'instructor' && !course.archivedAt,
    mayAdjust: role !== 'student' && !course.archivedAt,
    isStaff: role !== 'student',
    isOnPlatform,
    tabs: tabs
      .filter((tab) => atLeast(role, tab.role) && (tab.label !== 'Platform' || isOnPlatform))
      .map(({ label, path }) => ({ label, href: base + path, current: label === locals.tab })),
    ...locals,
  });
}

/** Links to the pages before and after this one. */
export function pagerFor(page: number, pages: number, query: Record<string, string>): object | undefined {
  const link = (to: number): string | undefined =>
    to >= 1 && to <= pages ? `?${new URLSearchParams({ ...query, page: String(to) }).toString()}` : undefined;
  return pages > 1 ? { page, pages, previous: link(page - 1), next: link(page + 1) } : undefined;
}
