// Dynamic Registration: a platform opens a one-time address, and the two sides tell each other the rest.
import { z } from 'zod';
import { requireAdmin } from '../../admin/accounts.ts';
import { validate } from '../../base/http/validate.ts';
import { hashSecret, newSecret } from '../../base/identity/secrets.ts';
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Services } from '../../base/services.ts';
import { siteUrl } from '../../base/site-settings.ts';
import { claims, platformTopic, scopes, toolAddresses } from '../names.ts';
import { requireCallable } from './addresses.ts';
import { call, parseReply } from './call.ts';
import { addressField, foreignId, platformFields } from './fields.ts';
import { storePlatform, type PlatformJson } from './platforms.ts';

export const registrationLinkDays = 7;

export async function makeRegistrationLink({ store, settings }: Services, admin: User): Promise<string> {
  requireAdmin(admin);
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + registrationLinkDays * 24 * 3_600_000);
  await store.write((tx) =>
    tx.ltiRegistrationLink.create({ data: { tokenHash: hashSecret(secret), madeById: admin.id, expiresAt } }),
  );
  return `${await siteUrl(store.read, settings)}/lti/register?invitation=${secret}`;
}

export const registrationQuery = z.object({
  invitation: z.string().default(''),
  openid_configuration: addressField('openid_configuration').optional(),
  registration_token: z
    .string()
    .regex(/^[!-~]*$/)
    .optional(),
});

const address = addressField('it');

const configurationSchema = z.object({
  issuer: address,
  authorization_endpoint: address,
  token_endpoint: address,
  jwks_uri: address,
  registration_endpoint: address,
  authorization_server: z.string().nullish(),
  scopes_supported: z.array(z.string()).nullish(),
  [claims.platform]: z.object({ product_family_code: z.string() }).nullable().catch(null),
});

const products = new Map<string | undefined, string>([
  ['moodle', 'Moodle'],
  ['canvas', 'Canvas'],
]);

const registeredSchema = z.object({
  client_id: foreignId,
  deployment_id: foreignId.nullish(),
  [claims.tool]: z.object({ deployment_id: foreignId.nullish() }).nullish(),
});

function describeTool(site: string, offered: string[] | null | undefined): object {
  const { login, launch, deepLinking, keys } = toolAddresses(site);
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    token_endpoint_auth_method: 'private_key_jwt',
    client_name: 'Treegrade',
    initiate_login_uri: login,
    redirect_uris: [launch, deepLinking],
    jwks_uri: keys,
    scope: Object.values(scopes)
      .filter((scope) => offered?.includes(scope) ?? true)
      .join(' '),
    [claims.tool]: {
      domain: new URL(site).host,
      description: 'Programming exercises on trees and lists, graded at once.',
      target_link_uri: launch,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name', 'email'],
      'https://canvas.instructure.com/lti/privacy_level': 'public',
      messages: [
        {
          type: 'LtiDeepLinkingRequest',
          target_link_uri: deepLinking,
          label: 'Treegrade',
          placements: ['ContentArea', 'assignment_selection', 'link_selection'],
        },
      ],
    },
  };
}

export async function registerPlatform(
  { store, settings, signals, log }: Services,
  { invitation, openid_configuration: url, registration_token: token }: z.output<typeof registrationQuery>,
): Promise<PlatformJson> {
  const where = {
    tokenHash: hashSecret(invitation),
    expiresAt: { gt: new Date() },
    madeBy: { role: 'admin' },
  };
  const used = new Refusal(
    403,
    "This is not a registration address, or it has expired or been used. Treegrade's administrator makes one under Admin, Learning platforms.",
  );
  if ((await store.read.ltiRegistrationLink.count({ where })) === 0) throw used;
  if (!url)
    throw new Refusal(
      400,
      'Paste this address into the platform, where it asks for the address of a tool. It still works.',
    );

  const site = await siteUrl(store.read, settings);
  const { origin, host } = new URL(url);
  requireCallable(url, site);
  // The token goes only to the site that it came from.
  const request = { allowed: [origin], headers: token ? { Authorization: `Bearer ${token}` } : undefined };
  const offered = parseReply(await call({ ...request, url }), configurationSchema, 'its configuration');
  const {
    authorization_endpoint: authorizationUrl,
    token_endpoint: tokenUrl,
    jwks_uri: keysUrl,
    issuer,
  } = offered;
  for (const each of [authorizationUrl, tokenUrl, keysUrl]) requireCallable(each, site);
  if (new URL(offered.registration_endpoint).origin !== origin)
    throw new Refusal(400, `${host} wants to be registered at another site. Register it by hand instead.`);

  const reply = await call({
    ...request,
    url: offered.registration_endpoint,
    headers: { ...request.headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(describeTool(site, offered.scopes_supported)),
  });
  const registered = parseReply(reply, registeredSchema, 'its registration');
  const deploymentId = registered[claims.tool]?.deployment_id ?? registered.deployment_id;
  const input = validate(platformFields, {
    name: products.get(offered[claims.platform]?.product_family_code) ?? host.slice(0, 100),
    issuer,
    clientId: registered.client_id,
    deploymentIds: deploymentId ? [deploymentId] : [],
    authorizationUrl,
    tokenUrl,
    keysUrl,
    audience: offered.authorization_server || null,
    otherOrigins: [origin],
    // A site that speaks for another issuer, as a school's Canvas does, waits for an administrator to agree.
    isEnabled: new URL(issuer).origin === origin,
  });
  const platform = await store.write(async (tx) => {
    if ((await tx.ltiRegistrationLink.deleteMany({ where })).count === 0) throw used;
    return storePlatform(tx, site, input);
  });
  signals.send(platformTopic);
  log.info({ platformId: platform.id, issuer }, 'a platform registered');
  return platform;
}
