import { accountRoutes } from './accounts/routes.ts';
import { adminApi } from './admin/api.ts';
import { adminPages } from './admin/pages.ts';
import { assignmentApi } from './assignments/api.ts';
import { assignmentPages } from './assignments/pages.ts';
import { authoringRoutes } from './authoring/routes.ts';
import { openApiDocument } from './base/http/openapi.ts';
import { apiRoot, publicPage, type Route } from './base/http/route.ts';
import { operationsRoutes } from './base/operations-routes.ts';
import { catalogueApi } from './catalogue/api.ts';
import { cataloguePages } from './catalogue/pages.ts';
import { commentRoutes } from './comments/routes.ts';
import { courseApi } from './courses/api.ts';
import { coursePages } from './courses/pages.ts';
import { settingsPages } from './courses/settings-pages.ts';
import { downloadRoutes } from './download/routes.ts';
import { erasureRoutes } from './erasure/routes.ts';
import { exportRoutes } from './exports/routes.ts';
import { worksheetRoutes } from './exports/worksheet/routes.ts';
import { gradebookApi } from './gradebook/api.ts';
import { countingRoutes } from './gradebook/counting-routes.ts';
import { gradebookPages } from './gradebook/pages.ts';
import { helpPages } from './help/pages.ts';
import { homePages } from './home/pages.ts';
import { insightRoutes } from './insights/routes.ts';
import { loadingApi } from './loading/api.ts';
import { loadingPages } from './loading/pages.ts';
import { markingRoutes } from './marking/routes.ts';
import { ltiRoutes } from './lti/routes.ts';
import { noticeRoutes } from './notices/routes.ts';
import { peopleApi } from './people/api.ts';
import { invitationPages } from './people/invitation-pages.ts';
import { matchRoutes } from './people/match-routes.ts';
import { peoplePages } from './people/pages.ts';
import { regradeApi } from './regrade/api.ts';
import { regradePages } from './regrade/pages.ts';
import { rosterApi } from './roster/api.ts';
import { rosterPages } from './roster/pages.ts';
import { signOnPages } from './sign-on/pages.ts';
import { similarityRoutes } from './similarity/routes.ts';
import { submissionApi } from './submissions/api.ts';
import { workspaceRoutes } from './workspace/routes.ts';

let document: object | undefined;

/** Everything that the server answers, apart from the files under /assets. */
export const routes: Route[] = [
  ...operationsRoutes,
  ...accountRoutes,
  ...signOnPages,
  ...adminPages,
  ...adminApi,
  ...erasureRoutes,
  ...homePages,
  ...helpPages,
  ...cataloguePages,
  ...catalogueApi,
  ...submissionApi,
  ...workspaceRoutes,
  ...coursePages,
  ...settingsPages,
  ...courseApi,
  ...peoplePages,
  ...invitationPages,
  ...peopleApi,
  ...matchRoutes,
  ...rosterPages,
  ...rosterApi,
  ...assignmentPages,
  ...assignmentApi,
  ...gradebookPages,
  ...gradebookApi,
  ...insightRoutes,
  ...exportRoutes,
  ...worksheetRoutes,
  ...downloadRoutes,
  ...similarityRoutes,
  ...countingRoutes,
  ...loadingPages,
  ...loadingApi,
  ...markingRoutes,
  ...commentRoutes,
  ...noticeRoutes,
  ...regradePages,
  ...regradeApi,
  ...authoringRoutes,
  ...ltiRoutes,
  publicPage({
    method: 'get',
    path: `${apiRoot}/openapi.json`,
    handle: ({ response }) => void response.json((document ??= openApiDocument(routes))),
  }),
];
