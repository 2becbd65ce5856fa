import type { Route } from '../base/http/route.ts';
import { connectionRoutes } from './connection-routes.ts';
import { entryPages } from './launch/entry-pages.ts';
import { instructorPages } from './launch/instructor-pages.ts';
import { protocolRoutes } from './launch/protocol-routes.ts';
import { platformRoutes } from './platforms/routes.ts';

export const ltiRoutes: Route[] = [
  ...protocolRoutes,
  ...entryPages,
  ...instructorPages,
  ...platformRoutes,
  ...connectionRoutes,
];
