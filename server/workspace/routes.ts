import type { Route } from '../http/route.ts';
import { exercisePages } from './exercise-pages.ts';
import { submissionPages } from './submission-pages.ts';

export const workspaceRoutes: Route[] = [...exercisePages, ...submissionPages];
