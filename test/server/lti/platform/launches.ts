// The test platform's side of registration, launches and Deep Linking.
import { randomUUID } from 'node:crypto';
import express from 'express';
import type { Platform } from './platform.ts';
import {
  deepLinking,
  gradeScope,
  lti,
  membersScope,
  roleUri,
  toolConfiguration,
  type Course,
  type Link,
  type Person,
} from './records.ts';
import { columnUrl } from './services.ts';
import { signToken, verifyToken } from './tokens.ts';

export interface Visit {
  course: Course;
  person: Person;
  /** Without one, it is to choose one. */
  link?: Link;
  /** Makes the token, in place of the platform's own way. */
  sign?: (claims: Record<string, unknown>) => string;
}

const escaped = (text: string) => text.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function selfSendingForm(action: string, fields: Record<string, string>) {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escaped(value)}">`,
  );
  return `<form method="post" action="${escaped(action)}">${inputs.join('')}</form><script>document.forms[0].submit()</script>`;
}

function targetOf({ tool }: Platform, { link }: Visit): string {
  const { messages } = tool[toolConfiguration];
  return link?.url ?? messages.find(({ type }) => type === 'LtiDeepLinkingRequest').target_link_uri;
}

function claimsFor(platform: Platform, visit: Visit, nonce: string) {
  const { course, person, link } = visit;
  const now = Math.floor(Date.now() / 1000);
  const api = `${platform.url}/api/courses/${course.id}`;
  return {
    iss: platform.issuer,
    aud: platform.clientId,
    ...(platform.isCanvas && { azp: platform.clientId }),
    sub: person.id,
    iat: now,
    exp: now + 60,
    nonce,
    ...(platform.sharesNames && {
      name: person.name,
      email: person.email,
      [lti('lis')]: { person_sourcedid: person.studentId },
    }),
    [lti('version')]: '1.3.0',
    [lti('message_type')]: link ? 'LtiResourceLinkRequest' : 'LtiDeepLinkingRequest',
    [lti('deployment_id')]: platform.deploymentId,
    [lti('target_link_uri')]: targetOf(platform, visit),
    [lti('roles')]: person.roles.map(roleUri),
    [lti('context')]: { id: course.id, label: course.title, title: course.title },
    [lti('resource_link')]: link && { id: link.id },
    [lti('custom')]: { ...link?.custom, history: '$ResourceLink.id.history' },
    'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': platform.sharesClassList
      ? { context_memberships_url: `${api}/members` }
      : undefined,
    'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': {
      scope: platform.tool.scope.split(' '),
      lineitems: `${api}/columns`,
      lineitem: link?.lineItem && columnUrl(platform, course, link),
    },
    [deepLinking('deep_linking_settings')]: link
      ? undefined
      : {
          deep_link_return_url: `${platform.url}/chosen/${course.id}`,
          accept_types: ['ltiResourceLink'],
          data: `data of ${course.id}`,
        },
  };
}

export function launchRoutes(platform: Platform) {
  const { url, isCanvas, visits, registrationTokens } = platform;
  const router = express.Router();
  const tokenIn = (request: express.Request) => request.get('Authorization')?.replace('Bearer ', '') ?? '';

  router.get('/keys', (_request, response) => void response.json({ keys: [platform.key.jwk] }));

  router.get('/configuration', (request, response) => {
    if (platform.intercept?.(request, response)) return;
    if (isCanvas && !registrationTokens.has(tokenIn(request))) return void response.sendStatus(401);
    response.json(platform.configuration());
  });

  router.post('/register', express.json(), (request, response) => {
    platform.require(registrationTokens.delete(tokenIn(request)), 'a registration token');
    const tool = request.body;
    const offered = [membersScope, ...['score', 'lineitem', 'lineitem.readonly'].map(gradeScope)];
    platform.require(tool.token_endpoint_auth_method === 'private_key_jwt', 'private_key_jwt');
    platform.require(tool.grant_types.includes('client_credentials'), 'client_credentials');
    platform.require(
      tool.scope.split(' ').every((scope) => offered.includes(scope)),
      'known scopes',
    );
    platform.tool = tool;
    const asked = tool[toolConfiguration];
    platform.sharesNames = isCanvas
      ? asked['https://canvas.instructure.com/lti/privacy_level'] === 'public'
      : asked.claims.includes('name') && asked.claims.includes('email');
    // Canvas has no deployment until the tool is added to an account or a course.
    const deployment = isCanvas ? {} : { deployment_id: platform.deploymentId };
    response.json({
      ...tool,
      client_id: platform.clientId,
      [toolConfiguration]: { ...asked, ...deployment },
    });
  });

  router.get('/frame', ({ query }, response) => {
    const closing = `addEventListener('message', ({ data }) => (document.title = data.subject))`;
    const frame = `<iframe title="Tool" src="${escaped(String(query.src))}" style="width: 100%; height: 95vh">`;
    response.send(`<script>${closing}</script>${frame}</iframe>`);
  });

  router.get('/start/:hint', ({ params: { hint } }, response) => {
    const visit = visits.get(hint)!;
    response.send(
      selfSendingForm(platform.tool.initiate_login_uri, {
        iss: platform.issuer,
        client_id: platform.clientId,
        login_hint: visit.person.id,
        lti_message_hint: hint,
        target_link_uri: targetOf(platform, visit),
        ...(isCanvas && { lti_storage_target: 'post_message_forwarding' }),
      }),
    );
  });

  router.get('/authorize', (request, response) => {
    const query = request.query as Record<string, string>;
    const visit = visits.get(query.lti_message_hint!)!;
    const fixed = { scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' };
    platform.require(visits.delete(query.lti_message_hint!), 'a hint that has not been used');
    for (const [name, value] of Object.entries({
      ...fixed,
      client_id: platform.clientId,
      login_hint: visit.person.id,
    }))
      platform.require(query[name] === value, name);
    platform.require(platform.tool.redirect_uris.includes(query.redirect_uri), 'a registered redirect_uri');
    const claims = claimsFor(platform, visit, query.nonce!);
    const token = visit.sign?.(claims) ?? signToken(claims, platform.key);
    response.send(selfSendingForm(query.redirect_uri!, { id_token: token, state: query.state! }));
  });

  router.post('/chosen/:course', async ({ params, body }, response) => {
    const claims = await verifyToken(body.JWT, platform.tool.jwks_uri);
    for (const [name, value] of Object.entries({
      iss: platform.clientId,
      aud: platform.issuer,
      [lti('message_type')]: 'LtiDeepLinkingResponse',
      [lti('deployment_id')]: platform.deploymentId,
      [deepLinking('data')]: `data of ${params.course}`,
    }))
      platform.require(claims[name] === value, name);
    const [item] = claims[deepLinking('content_items')];
    platform.courses
      .find(({ id }) => id === params.course)!
      .links.push({ ...item, id: randomUUID(), scores: [] });
    response.send(`<h1>Added ${escaped(item.title)} to ${url}</h1>`);
  });
  return router;
}
