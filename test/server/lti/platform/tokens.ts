// JSON Web Tokens on Node's own cryptography, so that the server's library is not checked against itself.
import { createHmac, createPublicKey, generateKeyPairSync, randomUUID, sign, verify } from 'node:crypto';

export function newKey() {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const kid = randomUUID();
  return { kid, privateKey, publicKey, jwk: { ...publicKey.export({ format: 'jwk' }), kid, alg: 'RS256' } };
}

export type Key = ReturnType<typeof newKey>;

const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
const decode = (part: string) => JSON.parse(Buffer.from(part, 'base64url').toString());

export function signToken(payload: object, { kid, privateKey, publicKey }: Key, alg = 'RS256') {
  const signed = Buffer.from(`${encode({ alg, kid, typ: 'JWT' })}.${encode(payload)}`);
  const signatures = {
    RS256: () => sign('sha256', signed, privateKey),
    RS512: () => sign('sha512', signed, privateKey),
    HS256: () =>
      createHmac('sha256', publicKey.export({ type: 'spki', format: 'pem' }))
        .update(signed)
        .digest(),
    none: () => Buffer.alloc(0),
  };
  return `${signed}.${signatures[alg]().toString('base64url')}`;
}

/** Gives the payload, with the id of the key that signed it. */
export async function verifyToken(token: string, keysUrl: string) {
  const [header = '', payload = '', signature = ''] = token.split('.');
  const { alg, kid } = decode(header);
  const { keys } = (await (await fetch(keysUrl)).json()) as { keys: { kid: string }[] };
  const key = createPublicKey({ key: keys.find((each) => each.kid === kid)!, format: 'jwk' });
  const signed = Buffer.from(`${header}.${payload}`);
  if (alg !== 'RS256' || !verify('sha256', signed, key, Buffer.from(signature, 'base64url')))
    throw new Error('wrong signature');
  const claims = decode(payload);
  if (!(claims.iat <= Date.now() / 1000 && Date.now() / 1000 < claims.exp)) throw new Error('wrong age');
  return { ...claims, kid };
}
