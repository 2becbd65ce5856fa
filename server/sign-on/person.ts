// What a provider's claims say of a person, and whether the site's limits let them in.
import { z } from 'zod';
import { isStandInAddress } from '../accounts/addresses.ts';
import { emailField, nameField } from '../accounts/fields.ts';
import { Refusal } from '../base/refusal.ts';
import type { SignOnSettings } from '../base/sign-on-settings.ts';

export type Claims = Record<string, unknown>;

export interface Person {
  issuer: string;
  subject: string;
  name: string;
  /** An address that the provider does not vouch for is kept nowhere. */
  verifiedEmail: string | null;
}

const googleIssuer = 'https://accounts.google.com';

const subjectField = z.string().regex(/^\P{Cc}{1,255}$/u);

/** Putting the Kelvin sign in lower case would turn an address into somebody else's. */
const addressField = z
  .string()
  .refine((text) => text.normalize('NFKC') === text)
  .pipe(emailField)
  .refine((email) => !isStandInAddress(email));

const addressIn = (claims: Claims): string | undefined => addressField.safeParse(claims.email).data;

/** Entra has a claim of its own for it, and some providers send the word as text. */
const verdictIn = (claims: Claims): unknown => claims.email_verified ?? claims.xms_edov;

function nameIn({ name, given_name, family_name }: Claims): string | undefined {
  const parts = [given_name, family_name].filter((part) => typeof part === 'string');
  return nameField.safeParse(name).data ?? nameField.safeParse(parts.join(' ')).data;
}

/** Whether userinfo could add nothing to an ID token. */
export function isComplete(claims: Claims): boolean {
  return [addressIn(claims), verdictIn(claims), nameIn(claims)].every((part) => part !== undefined);
}

/** A verdict counts only for the address that came with it. */
function verifiedAddress({ trustsAddresses }: SignOnSettings, sources: Claims[]): string | null {
  const email = sources.map(addressIn).find(Boolean);
  if (!email) return null;
  const verdicts = sources.flatMap((claims) => (addressIn(claims) === email ? [verdictIn(claims)] : []));
  const verdict = verdicts.find((each) => each !== undefined) ?? trustsAddresses;
  return verdict === true || verdict === 'true' ? email : null;
}

function requireTenant({ tenants, name }: SignOnSettings, { tid, hd }: Claims): void {
  const tenant = tid ?? hd;
  if (!tenants || (typeof tenant === 'string' && tenants.includes(tenant.toLowerCase()))) return;
  throw new Refusal(403, `That account is not one of ${name}'s own. Use the one that it gave you.`);
}

function requireDomain({ domains }: SignOnSettings, { iss, hd }: Claims, email: string | null): void {
  if (!domains) return;
  const only = `This site is only for addresses at ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(domains)}`;
  if (!email) throw new Refusal(403, `${only}, and that account has no verified address.`);
  const domain = email.slice(email.indexOf('@') + 1);
  if (!domains.includes(domain)) throw new Refusal(403, `${only}, and you signed in as ${email}.`);
  // A private Google account can be made under any address, and stays verified after its owner has left.
  if (iss === googleIssuer && !hd && domain !== 'gmail.com') {
    throw new Refusal(403, `${only}, and ${email} is a private Google account, which they do not manage.`);
  }
}

export function admitPerson(settings: SignOnSettings, idToken: Claims, userInfo: Claims = {}): Person {
  const subject = subjectField.safeParse(idToken.sub).data;
  if (!subject) throw new Refusal(502, "The provider's ID for you is not one line of up to 255 characters.");
  const sources = [idToken, userInfo];
  const verifiedEmail = verifiedAddress(settings, sources);
  requireTenant(settings, idToken);
  requireDomain(settings, idToken, verifiedEmail);
  const handles = sources.flatMap((claims) => [claims.preferred_username, addressIn(claims)]);
  const names = [
    ...sources.map(nameIn),
    ...handles.map((handle) => typeof handle === 'string' && nameField.safeParse(handle.split('@')[0]).data),
  ];
  return { issuer: String(idToken.iss), subject, name: names.find(Boolean) || 'No name', verifiedEmail };
}
