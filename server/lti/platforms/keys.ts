// The keys that this site signs with. `jose` is loaded on first use, since most sites never need it.
import type { JWK, JWTPayload } from 'jose';
import { randomUUID } from 'node:crypto';
import type { Row, Store } from '../../base/store/store.ts';

export const algorithm = 'RS256';

const lock = 'lti-keys';
/** Longer than anything that was signed with it is valid. */
const keptPublishedMs = 10 * 60_000;

async function newKey(): Promise<Pick<Row.LtiKey, 'kid' | 'privateJwk'>> {
  const { calculateJwkThumbprint, exportJWK, generateKeyPair } = await import('jose');
  const jwk = await exportJWK((await generateKeyPair(algorithm, { extractable: true })).privateKey);
  return { kid: await calculateJwkThumbprint(jwk), privateJwk: JSON.stringify(jwk) };
}

async function currentKey(store: Store): Promise<Row.LtiKey> {
  const where = { replacedAt: null };
  const stored = await store.read.ltiKey.findFirst({ where });
  if (stored) return stored;
  const data = await newKey();
  return store.write(async (tx) => (await tx.ltiKey.findFirst({ where })) ?? tx.ltiKey.create({ data }), {
    lock,
  });
}

/** Gives the new key's id. */
export async function replaceKey(store: Store): Promise<string> {
  const data = await newKey();
  await store.write(
    async (tx) => {
      await tx.ltiKey.deleteMany({ where: { replacedAt: { lt: new Date(Date.now() - keptPublishedMs) } } });
      await tx.ltiKey.updateMany({ where: { replacedAt: null }, data: { replacedAt: new Date() } });
      await tx.ltiKey.create({ data });
    },
    { lock },
  );
  return data.kid;
}

export async function publicKeys(store: Store): Promise<{ keys: JWK[] }> {
  const current = await currentKey(store);
  const replaced = await store.read.ltiKey.findMany({
    where: { kid: { not: current.kid }, replacedAt: { gte: new Date(Date.now() - keptPublishedMs) } },
  });
  return {
    keys: [current, ...replaced].map(({ kid, privateJwk }) => {
      const { kty, n, e } = JSON.parse(privateJwk) as JWK;
      return { kty, n, e, kid, alg: algorithm, use: 'sig' };
    }),
  };
}

export async function sign(store: Store, payload: JWTPayload): Promise<string> {
  const { SignJWT } = await import('jose');
  const { kid, privateJwk } = await currentKey(store);
  return (
    new SignJWT(payload)
      .setProtectedHeader({ alg: algorithm, kid, typ: 'JWT' })
      .setJti(randomUUID())
      // A platform whose clock is a little behind refuses what comes from its future.
      .setIssuedAt('5 s ago')
      .setExpirationTime('5 min')
      .sign(JSON.parse(privateJwk) as JWK)
  );
}
