import { z } from 'zod';
import { requireAdmin } from '../../admin/accounts.ts';
import { formText } from '../../base/http/form-fields.ts';
import { redirectWithNotice } from '../../base/http/notice.ts';
import { api, idField, page, type Context, type Route, type TypedForm } from '../../base/http/route.ts';
import { siteUrl } from '../../base/site-settings.ts';
import { toolAddresses } from '../names.ts';
import { isSecureSite } from './addresses.ts';
import { platformFields, type PlatformInput } from './fields.ts';
import {
  deletePlatform,
  listPlatforms,
  platformSchema,
  requirePlatform,
  rotateKey,
  savePlatform,
} from './platforms.ts';
import { makeRegistrationLink, registrationLinkDays } from './registration.ts';

const path = '/admin/platforms';
const one = { path: `${path}/:platformId`, params: z.object({ platformId: idField }) };

const linesIn = (text: unknown): unknown =>
  typeof text === 'string' ? text.split(/[\r\n]+/).filter(formText) : text;

const platformForm = z.preprocess(
  ({ _csrf, ...form }: TypedForm) => ({
    ...form,
    deploymentIds: linesIn(form.deploymentIds),
    otherOrigins: linesIn(form.otherOrigins),
    audience: formText(form.audience),
    isEnabled: form.isEnabled === 'true',
  }),
  platformFields,
);

async function showList(
  { services: { store, settings }, user, response }: Context,
  link?: string,
): Promise<void> {
  const platforms = await listPlatforms(store.read, user);
  const site = await siteUrl(store.read, settings);
  response.render('pages/lti/platforms', {
    title: 'Learning platforms',
    platforms,
    site,
    isSecure: isSecureSite(site),
    link,
    registrationLinkDays,
  });
}

type FormContext<Body = unknown> = Context<{ platformId?: number } | undefined, unknown, Body>;

async function showForm({
  services: { store, settings },
  user,
  params,
  body,
  response,
}: FormContext): Promise<void> {
  requireAdmin(user);
  const platform = params?.platformId
    ? await requirePlatform(store.read, user, params.platformId)
    : undefined;
  const stored = platform && {
    ...platform,
    deploymentIds: platform.deploymentIds.join('\n'),
    otherOrigins: platform.otherOrigins.join('\n'),
  };
  response.render('pages/lti/platform', {
    title: platform?.name ?? 'Register a platform by hand',
    platform,
    form: body ?? stored ?? { isEnabled: true },
    tool: toolAddresses(await siteUrl(store.read, settings)),
  });
}

async function save({ services, user, params, body, response }: FormContext<PlatformInput>): Promise<void> {
  const { name } = await savePlatform(services, user, body, params?.platformId);
  redirectWithNotice(response, path, `${name} is saved.`);
}

const pages: Route[] = [
  page({ method: 'get', path, handle: (context) => showList(context) }),
  page({ method: 'get', path: `${path}/new`, handle: showForm }),
  page({ method: 'post', path, body: platformForm, handle: save, showAgain: showForm }),
  page({
    method: 'post',
    path: `${path}/registration-link`,
    handle: async (context) => showList(context, await makeRegistrationLink(context.services, context.user)),
  }),
  page({
    method: 'post',
    path: `${path}/key`,
    async handle({ services, user, response }) {
      await rotateKey(services, user);
      redirectWithNotice(response, path, 'Treegrade now signs with a new key.');
    },
  }),
  page({ ...one, method: 'get', handle: showForm }),
  page({ ...one, method: 'post', body: platformForm, handle: save, showAgain: showForm }),
  page({
    ...one,
    method: 'post',
    path: `${one.path}/delete`,
    async handle({ services, user, params, response }) {
      await deletePlatform(services, user, params.platformId);
      redirectWithNotice(response, path, 'The registration is deleted.');
    },
  }),
];

const apiRoutes: Route[] = [
  api({
    method: 'get',
    path,
    summary: 'List the registered learning platforms',
    answer: z.array(platformSchema),
    handle: ({ services, user }) => listPlatforms(services.store.read, user),
  }),
  api({
    method: 'post',
    path,
    summary: 'Register a learning platform by hand',
    status: 201,
    body: platformFields,
    answer: platformSchema,
    handle: ({ services, user, body }) => savePlatform(services, user, body),
  }),
  api({
    method: 'post',
    path: `${path}/registration-link`,
    summary: 'Make a one-time address for Dynamic Registration',
    status: 201,
    answer: z.object({ link: z.string() }),
    handle: async ({ services, user }) => ({ link: await makeRegistrationLink(services, user) }),
  }),
  api({
    method: 'post',
    path: `${path}/key`,
    summary: 'Replace the key that messages to platforms are signed with',
    answer: z.object({ kid: z.string() }),
    handle: ({ services, user }) => rotateKey(services, user),
  }),
  api({
    ...one,
    method: 'put',
    summary: "Replace a platform's registration",
    body: platformFields,
    answer: platformSchema,
    handle: ({ services, user, params, body }) => savePlatform(services, user, body, params.platformId),
  }),
  api({
    ...one,
    method: 'delete',
    summary: 'Delete a registration that has no connected course',
    status: 204,
    handle: ({ services, user, params }) => deletePlatform(services, user, params.platformId),
  }),
];

export const platformRoutes: Route[] = [...pages, ...apiRoutes];
