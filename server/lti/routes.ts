import type { Route } from '../base/http/route.ts';
import { connectionRoutes } from './connection-routes.ts';
import { launchRoutes } from './launch/routes.ts';
import { platformRoutes } from './platforms/routes.ts';

export const ltiRoutes: Route[] = [...launchRoutes, ...platformRoutes, ...connectionRoutes];
