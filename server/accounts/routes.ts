import type { Route } from '../base/http/route.ts';
import { accountPages } from './account-pages.ts';
import { accountApi } from './api.ts';
import { forgottenPasswordPages } from './forgotten-password.ts';
import { linkPages } from './link-pages.ts';
import { signInPages } from './sign-in-pages.ts';

export const accountRoutes: Route[] = [
  ...signInPages,
  ...linkPages,
  ...accountPages,
  ...accountApi,
  ...forgottenPasswordPages,
];
