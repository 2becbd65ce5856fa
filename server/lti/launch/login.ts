// The first half of a launch: the platform names a user, and is asked to prove it.
import { z } from 'zod';
import { hashSecret, newSecret } from '../../base/identity/secrets.ts';
import type { Services } from '../../base/services.ts';
import { siteUrl } from '../../base/site-settings.ts';
import type { Reader, Row } from '../../base/store/store.ts';
import { toolAddresses } from '../names.ts';
import { quoted } from '../platforms/call.ts';
import { LaunchRefusal } from './refusal.ts';

const lifetimeMs = 10 * 60_000;

const text = z.string().max(8000);

const loginFields = z.object({
  iss: text,
  login_hint: text,
  client_id: text.optional(),
  lti_message_hint: text.optional(),
  target_link_uri: text.optional(),
});

type Login = z.output<typeof loginFields>;

export function readLogin(fields: unknown): Login {
  const { data, error } = loginFields.safeParse(fields);
  if (data) return data;
  throw new LaunchRefusal(`The platform began the launch without a valid "${error.issues[0]!.path.join()}".`);
}

export function isForChoosing({ target_link_uri: target = '' }: Login): boolean {
  return URL.parse(target)?.searchParams.has('choose') ?? false;
}

export function requireEnabled(platform: Row.LtiPlatform): Row.LtiPlatform {
  if (platform.isEnabled) return platform;
  throw new LaunchRefusal(`The registration of ${platform.name} is switched off in Treegrade.`, 403);
}

export async function requirePlatformFor(
  db: Reader,
  { iss: issuer, client_id: clientId }: Login,
): Promise<Row.LtiPlatform> {
  const [platform, other] = await db.ltiPlatform.findMany({
    where: { issuer, clientId: clientId || undefined },
    take: 2,
  });
  const named = `the issuer "${quoted(issuer)}"${clientId ? ` and the client ID "${quoted(clientId)}"` : ''}`;
  if (!platform) throw new LaunchRefusal(`No platform is registered with ${named}.`);
  if (other)
    throw new LaunchRefusal(`Several registrations have ${named}, and the platform sent no client ID.`);
  return requireEnabled(platform);
}

/** Gives the state, and the address at which the platform goes on. */
export async function beginLaunch(
  { store, settings, limiter }: Services,
  platform: Row.LtiPlatform,
  login: Login,
  ip: string,
): Promise<{ state: string; url: string }> {
  await limiter.spend(
    { what: 'launches from your network', count: settings.perMinute.signIns, seconds: 60 },
    ip,
  );
  const [state, nonce] = [newSecret(), newSecret()];
  await store.write(async (tx) => {
    await tx.ltiLaunch.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await tx.ltiLaunch.create({
      data: {
        tokenHash: hashSecret(state),
        platformId: platform.id,
        nonce,
        expiresAt: new Date(Date.now() + lifetimeMs),
      },
    });
  });
  const url = new URL(platform.authorizationUrl);
  const parameters = {
    scope: 'openid',
    response_type: 'id_token',
    response_mode: 'form_post',
    prompt: 'none',
    client_id: platform.clientId,
    redirect_uri: toolAddresses(await siteUrl(store.read, settings)).launch,
    login_hint: login.login_hint,
    lti_message_hint: login.lti_message_hint,
    state,
    nonce,
  };
  for (const [name, value] of Object.entries(parameters))
    if (value !== undefined) url.searchParams.set(name, value);
  return { state, url: url.href };
}
