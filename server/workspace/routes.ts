import type { Route } from '../base/http/route.ts';
import { exercisePages } from './exercise-pages.ts';
import { referencePages } from './reference.ts';
import { scriptRoutes } from './script-routes.ts';
import { submissionPages } from './submission-pages.ts';

export const workspaceRoutes: Route[] = [
  ...exercisePages,
  ...referencePages,
  ...scriptRoutes,
  ...submissionPages,
];
