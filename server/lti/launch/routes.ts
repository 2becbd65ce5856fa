// Each page's code is loaded at its first request, since most sites have no platform.
import { z } from 'zod';
import { publicPage, type Route } from '../../base/http/route.ts';
import { framedPage } from './framed-page.ts';

const protocol = (): Promise<typeof import('./protocol-pages.ts')> => import('./protocol-pages.ts');
const entry = (): Promise<typeof import('./entry-pages.ts')> => import('./entry-pages.ts');

const entering = {
  path: '/lti/enter/:handle',
  params: z.object({ handle: z.string().regex(/^[0-9a-f]{12}$/) }),
};
const steps = ['continue', 'join', 'connect', 'copy', 'choose', 'preview', 'assignments'] as const;

export const launchRoutes: Route[] = [
  publicPage({
    method: 'get',
    path: '/lti/jwks',
    fromElsewhere: true,
    handle: async (context) => (await protocol()).showKeys(context),
  }),
  framedPage('get', '/lti/register', async (context) => (await protocol()).register(context)),
  framedPage('get', '/lti/login', async (context) => (await protocol()).logIn(context)),
  framedPage('post', '/lti/login', async (context) => (await protocol()).logIn(context)),
  framedPage('post', '/lti/launch', async (context) => (await protocol()).receiveLaunch(context)),
  publicPage({
    ...entering,
    method: 'get',
    query: z.object({ ask: z.string().optional() }),
    handle: async (context) => (await entry())[context.query.ask ? 'askWhose' : 'enter'](context),
  }),
  publicPage({
    ...entering,
    method: 'post',
    body: z.object({ account: z.enum(['new', 'this', 'other']) }),
    handle: async (context) => (await entry()).chooseAccount(context, context.body.account),
    showAgain: async (context) => (await entry()).askWhose(context),
  }),
  ...steps.map((name) =>
    framedPage('post', `/lti/${name}`, async (context) =>
      (await import('./instructor-pages.ts')).takeStep(name, context),
    ),
  ),
];
