import type { Route } from '../http/route.ts';
import { cataloguePages } from './catalogue-pages.ts';
import { exercisePages } from './exercise-pages.ts';
import { scriptRoutes } from './script-routes.ts';
import { submissionPages } from './submission-pages.ts';

export const workspaceRoutes: Route[] = [
  ...cataloguePages,
  ...exercisePages,
  ...scriptRoutes,
  ...submissionPages,
];
