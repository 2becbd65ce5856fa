// The second half of a launch: the platform's signed message is checked, and exchanged for a ticket.
import {
  createRemoteJWKSet,
  customFetch,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
} from 'jose';
import { z } from 'zod';
import { hashSecret, newSecret } from '../../base/identity/secrets.ts';
import type { Row, Store } from '../../base/store/store.ts';
import { linesOf } from '../platforms/addresses.ts';
import { call, CallFailure, parseReply, quoted } from '../platforms/call.ts';
import { algorithm } from '../platforms/keys.ts';
import { requireEnabled } from './login.ts';
import { readMessage } from './message.ts';
import { LaunchRefusal } from './refusal.ts';
import { ticketLifetimeMs, type Launch } from './tickets.ts';

export const launchFields = z.object({
  state: z.string().default(''),
  id_token: z.string().default(''),
  error: z.string().optional(),
  error_description: z.string().optional(),
});

const keySets = new Map<string, JWTVerifyGetKey>();

/** Kept for ten minutes, and fetched sooner for a key that is not among them. */
function keysOf({ keysUrl: url }: Row.LtiPlatform): JWTVerifyGetKey {
  const keys =
    keySets.get(url) ??
    createRemoteJWKSet(new URL(url), {
      cooldownDuration: 2000,
      [customFetch]: async () =>
        Response.json(
          parseReply(await call({ url, allowed: [new URL(url).origin] }), z.unknown(), 'its keys'),
        ),
    });
  keySets.set(url, keys);
  return keys;
}

function describeFailure(error: unknown, { issuer, clientId, keysUrl }: Row.LtiPlatform): string {
  if (error instanceof errors.JOSEAlgNotAllowed)
    return `The launch is signed with another algorithm than ${algorithm}.`;
  if (error instanceof errors.JWTExpired || error instanceof errors.JWTClaimValidationFailed) {
    if (error.claim === 'iss') return `The launch's issuer is not the registered one, "${issuer}".`;
    if (error.claim === 'aud') return `The launch's audience is not the registered client ID, "${clientId}".`;
    if (error.reason !== 'check_failed')
      return `The launch has no valid "${error.claim}" claim, so its age is not known.`;
    return 'The launch is too old, or comes from the future. Check the clocks of both servers.';
  }
  if (error instanceof errors.JWSInvalid || error instanceof errors.JWTInvalid)
    return 'The platform sent no well-formed id_token.';
  return `The launch's signature fits none of the keys at ${keysUrl}.`;
}

async function verifyToken(platform: Row.LtiPlatform, token: string): Promise<JWTPayload> {
  const { issuer, clientId } = platform;
  const options = {
    algorithms: [algorithm],
    issuer,
    audience: clientId,
    requiredClaims: ['exp'],
    maxTokenAge: '5 min',
    clockTolerance: '30 s',
  };
  const { payload } = await jwtVerify(token, keysOf(platform), options).catch((error: unknown) => {
    if (error instanceof CallFailure)
      throw new LaunchRefusal(`The platform's keys could not be fetched. ${error.message}`, 424);
    throw new LaunchRefusal(describeFailure(error, platform));
  });
  const isShared = Array.isArray(payload.aud) && payload.aud.length > 1;
  if ((isShared || payload.azp !== undefined) && payload.azp !== clientId)
    throw new LaunchRefusal(`The launch's audience has an authorized party other than "${clientId}".`);
  return payload;
}

export async function verifyLaunch(
  store: Store,
  fields: z.output<typeof launchFields>,
  isBound: boolean,
): Promise<Launch> {
  const where = { tokenHash: hashSecret(fields.state), nonce: { not: null }, expiresAt: { gt: new Date() } };
  const used = new LaunchRefusal("The launch's state is unknown, has expired or was used before.");
  const begun = await store.read.ltiLaunch.findFirst({ where, include: { platform: true } });
  if (!begun) throw used;
  if (fields.error)
    throw new LaunchRefusal(
      `The platform refused the launch: ${quoted(`${fields.error} ${fields.error_description ?? ''}`)}.`,
    );
  const platform = requireEnabled(begun.platform);
  const payload = await verifyToken(platform, fields.id_token);
  if (payload.nonce !== begun.nonce)
    throw new LaunchRefusal("The launch's nonce is not the one that was asked for, or was used before.");
  const message = readMessage(payload, isBound);
  if (!linesOf(platform.deploymentIds).includes(message.deploymentId))
    throw new LaunchRefusal(
      `The deployment ID "${message.deploymentId}" is not registered for ${platform.name}.`,
    );
  // Otherwise a page could sign its visitors in as its author. Choosing signs nobody in, and must work in any frame.
  if (!isBound && !message.choosing)
    throw new LaunchRefusal(
      "The launch's state was given to another browser, or this one refuses Treegrade's cookies. Set the link to open in a new window.",
    );

  const ticket = newSecret();
  await store.write(async (tx) => {
    if ((await tx.ltiLaunch.deleteMany({ where })).count === 0) throw used;
    await tx.ltiLaunch.create({
      data: {
        tokenHash: hashSecret(ticket),
        platformId: platform.id,
        subject: message.person.subject,
        message: JSON.stringify(message),
        expiresAt: new Date(Date.now() + ticketLifetimeMs),
      },
    });
  });
  return { ...message, platform, ticket };
}
