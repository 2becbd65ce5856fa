import type { Route } from '../base/http/route.ts';
import { draftApi } from './draft-api.ts';
import { editorPages } from './pages/editor-pages.ts';
import { homePages } from './pages/home-pages.ts';
import { trialPages } from './pages/trial-pages.ts';
import { versionPages } from './pages/version-pages.ts';
import { publicationApi } from './publication-api.ts';
import { versionApi } from './version-api.ts';

export const authoringRoutes: Route[] = [
  ...homePages,
  ...editorPages,
  ...trialPages,
  ...versionPages,
  ...publicationApi,
  ...draftApi,
  ...versionApi,
];
