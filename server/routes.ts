import { accountRoutes } from './accounts/routes.ts';
import { adminRoutes } from './admin/routes.ts';
import { authoringRoutes } from './authoring/routes.ts';
import { courseRoutes } from './courses/routes.ts';
import { exerciseApi } from './exercises/api.ts';
import { openApiDocument } from './http/openapi.ts';
import { apiRoot, publicPage, type Route } from './http/route.ts';
import { operationsRoutes } from './operations/routes.ts';
import { regradeRoutes } from './regrade/routes.ts';
import { submissionApi } from './submissions/api.ts';
import { workspaceRoutes } from './workspace/routes.ts';

let document: object | undefined;

/** Everything that the server answers, apart from the files under /assets. */
export const routes: Route[] = [
  ...operationsRoutes,
  ...accountRoutes,
  ...adminRoutes,
  ...exerciseApi,
  ...submissionApi,
  ...workspaceRoutes,
  ...courseRoutes,
  ...regradeRoutes,
  ...authoringRoutes,
  publicPage({
    method: 'get',
    path: `${apiRoot}/openapi.json`,
    handle: ({ response }) => void response.json((document ??= openApiDocument(routes))),
  }),
];
