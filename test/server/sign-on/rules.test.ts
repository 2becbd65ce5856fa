import { jest } from '@jest/globals';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { readSettings } from '../../../server/base/settings.ts';
import { admitPerson } from '../../../server/sign-on/person.ts';
import { Provider } from '../../../server/sign-on/provider.ts';

const three = {
  TREEGRADE_OIDC_ISSUER: 'https://id.example.edu',
  TREEGRADE_OIDC_CLIENT_ID: 'treegrade',
  TREEGRADE_OIDC_CLIENT_SECRET: 'sample secret',
};
const settingsWith = (more = {}) => readSettings({}, { ...three, ...more }).signOn!;

describe('settings', () => {
  test('with none there is no provider, and passwords are on', () => {
    expect(readSettings({}, {})).toMatchObject({ signOn: undefined, passwords: true });
  });

  test.each([
    ['TREEGRADE_OIDC_ISSUER', 'id.example.org'],
    ['TREEGRADE_OIDC_ISSUER', 'http://id.example.org'],
    ['TREEGRADE_OIDC_ISSUER', 'http://127.0.0.1.example.org'],
    ['TREEGRADE_OIDC_ISSUER', 'https://id.example.org/.well-known/openid-configuration'],
    ['TREEGRADE_OIDC_ISSUER', 'https://user:secret@id.example.org'],
    ['TREEGRADE_OIDC_ISSUER', 'https://login.microsoftonline.com/common/v2.0'],
    ['TREEGRADE_OIDC_ISSUER', 'https://login.microsoftonline.com/Organizations/v2.0'],
    ['TREEGRADE_OIDC_DOMAINS', '@example.org'],
    ['TREEGRADE_OIDC_DOMAINS', '*.example.org'],
    ['TREEGRADE_OIDC_TENANTS', 'one,,two'],
    ['TREEGRADE_OIDC_TRUST_ADDRESSES', 'yes'],
    ['TREEGRADE_PASSWORDS', 'false'],
  ])('%s=%s is refused by name, without repeating the value', (name, value) => {
    expect(() => settingsWith({ [name]: value })).toThrow(new RegExp(`^${name} `));
    expect(() => settingsWith({ [name]: value })).not.toThrow(value);
  });

  test.each(Object.keys(three))('%s cannot be left out', (name) => {
    expect(() => settingsWith({ [name]: '' })).toThrow(`needs ${name} to be set too.`);
  });

  test.each([{ TREEGRADE_PASSWORDS: 'off' }, { TREEGRADE_OIDC_DOMAINS: 'example.edu' }])(
    '%j needs a provider',
    (alone) => {
      expect(() => readSettings({}, alone)).toThrow(
        new RegExp(`^${Object.keys(alone)[0]}.* needs TREEGRADE_OIDC_ISSUER`),
      );
    },
  );
});

describe('claims', () => {
  const token = { iss: three.TREEGRADE_OIDC_ISSUER, sub: '1' };
  const email = 'kim@example.edu';
  const verified = { ...token, email, email_verified: true };

  test.each([
    [{ email: ' Kim@Example.EDU', email_verified: true }, {}, email],
    [{ email, email_verified: 'true' }, {}, email],
    [{ email, xms_edov: true }, {}, email],
    [{}, { email, email_verified: true }, email],
    [{ email }, { email, email_verified: true }, email],
    [{ email }, {}, null],
    [{ email, email_verified: 'false' }, {}, null],
    [{ email, email_verified: false }, { email, email_verified: true }, null],
    [{ email }, { email: 'other@example.edu', email_verified: true }, null],
    [{ email_verified: true }, { email }, null],
    [{ email: '\u212Aim@example.edu', email_verified: true }, {}, null],
    [{ email: [email], email_verified: true }, {}, null],
    [{ email: 'account-1-00000000@treegrade.invalid', email_verified: true }, {}, null],
    [{ preferred_username: email, email_verified: true }, {}, null],
  ])('%j with userinfo %j verifies %s', (claims, userInfo, address) => {
    expect(admitPerson(settingsWith(), { ...token, ...claims }, userInfo).verifiedEmail).toBe(address);
  });

  test('trust covers an address without a verdict, and not one that is called unverified', () => {
    const trusting = settingsWith({ TREEGRADE_OIDC_TRUST_ADDRESSES: 'on' });
    expect(admitPerson(trusting, { ...token, email }).verifiedEmail).toBe(email);
    expect(admitPerson(trusting, { ...token, email, email_verified: false }).verifiedEmail).toBeNull();
  });

  test.each([
    [{ given_name: 'Kim', family_name: 'Sample' }, 'Kim Sample'],
    [{ name: 'two\nlines', preferred_username: 'ksample@example.edu' }, 'ksample'],
    [{ name: 'x'.repeat(201), email }, 'kim'],
    [{ name: 7 }, 'No name'],
  ])('%j is called %s', (claims, name) => {
    expect(admitPerson(settingsWith(), { ...token, ...claims }).name).toBe(name);
  });

  test.each(['', 'x'.repeat(256), 'a\0b'])('the subject %j is refused', (sub) => {
    expect(() => admitPerson(settingsWith(), { ...token, sub })).toThrow('up to 255 characters');
  });

  test("Google's address counts for a domain only in an account that the domain manages", () => {
    const settings = settingsWith({ TREEGRADE_OIDC_DOMAINS: 'example.edu' });
    const fromGoogle = { ...verified, iss: 'https://accounts.google.com' };
    expect(() => admitPerson(settings, fromGoogle)).toThrow('a private Google account');
    expect(admitPerson(settings, { ...fromGoogle, hd: 'example.edu' }).verifiedEmail).toBe(email);
  });

  test('a tenant is read from the ID token alone', () => {
    const settings = settingsWith({ TREEGRADE_OIDC_TENANTS: 'example.edu' });
    expect(() => admitPerson(settings, verified, { hd: 'example.edu' })).toThrow('That account is not');
  });
});

// openid-client knows Entra by its host name, so `fetch` is replaced and no call leaves this process.
describe("Entra's issuer for every tenant", () => {
  const origin = 'https://login.microsoftonline.com';
  afterEach(() => jest.restoreAllMocks());

  async function identify(tid: string, issuingTenant = tid) {
    const { privateKey, publicKey } = await generateKeyPair('RS256');
    const idToken = await new SignJWT({ tid, sub: '1', nonce: 'n', aud: 'treegrade' })
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuer(`${origin}/${issuingTenant}/v2.0`)
      .setIssuedAt()
      .setExpirationTime('1m')
      .sign(privateKey);
    const answers = {
      '/organizations/v2.0/.well-known/openid-configuration': {
        issuer: `${origin}/{tenantid}/v2.0`,
        token_endpoint: `${origin}/token`,
        jwks_uri: `${origin}/keys`,
      },
      '/token': { access_token: 'a', token_type: 'Bearer', id_token: idToken },
      '/keys': { keys: [await exportJWK(publicKey)] },
    };
    jest
      .spyOn(globalThis, 'fetch')
      .mockImplementation(async (url) => Response.json(answers[new URL(url as string).pathname]));
    const settings = {
      TREEGRADE_OIDC_ISSUER: `${origin}/organizations/v2.0`,
      TREEGRADE_OIDC_TENANTS: 'AB-12',
    };
    const answer = new URL('https://grade.example.edu/sign-on/callback?code=c&state=s');
    return new Provider(settingsWith(settings)).identify(answer, { state: 's', nonce: 'n', verifier: 'v' });
  }

  test("lets in a listed tenant, under that tenant's own issuer", async () => {
    expect(await identify('ab-12')).toMatchObject({ issuer: `${origin}/ab-12/v2.0`, subject: '1' });
  });

  test('refuses another tenant, and a token whose issuer is not its tenant', async () => {
    await expect(identify('cd-34')).rejects.toThrow('That account is not');
    await expect(identify('ab-12', 'cd-34')).rejects.toThrow('"iss"');
  });
});
