import type { Route } from '../http/route.ts';
import { draftApi } from './draft-api.ts';
import { editorPages } from './pages/editor-pages.ts';
import { homePages } from './pages/home-pages.ts';
import { regradePages } from './pages/regrade-pages.ts';
import { trialPages } from './pages/trial-pages.ts';
import { versionPages } from './pages/version-pages.ts';
import { versionApi } from './version-api.ts';

export const authoringRoutes: Route[] = [
  ...homePages,
  ...editorPages,
  ...trialPages,
  ...versionPages,
  ...regradePages,
  ...draftApi,
  ...versionApi,
];
