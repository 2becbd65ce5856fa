import type { Route } from '../http/route.ts';
import { assignmentApi } from './api/assignment-api.ts';
import { courseApi } from './api/course-api.ts';
import { gradebookApi } from './api/gradebook-api.ts';
import { peopleApi } from './api/people-api.ts';
import { assignmentPages } from './pages/assignment-pages.ts';
import { coursePages } from './pages/course-pages.ts';
import { gradebookPages } from './pages/gradebook-pages.ts';
import { invitationPages } from './pages/invitation-pages.ts';
import { peoplePages } from './pages/people-pages.ts';
import { rosterPages } from './pages/roster-pages.ts';

export const courseRoutes: Route[] = [
  ...coursePages,
  ...peoplePages,
  ...rosterPages,
  ...invitationPages,
  ...assignmentPages,
  ...gradebookPages,
  ...courseApi,
  ...peopleApi,
  ...assignmentApi,
  ...gradebookApi,
];
