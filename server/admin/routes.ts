import type { Route } from '../http/route.ts';
import { adminApi } from './api.ts';
import { adminPages } from './pages.ts';

export const adminRoutes: Route[] = [...adminPages, ...adminApi];
