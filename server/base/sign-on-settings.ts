import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';

export const entraOrigin = 'https://login.microsoftonline.com';

const switchValue = z.enum(['on', 'off'], 'must be on or off').transform((value) => value === 'on');

function namesLike(example: string): z.ZodType<string[], string> {
  const error = `must be a list with commas, such as ${example}`;
  return z
    .string()
    .transform((list) => list.toLowerCase().split(','))
    .pipe(
      z.array(
        z
          .string()
          .trim()
          .regex(/^[a-z0-9-]+(\.[a-z0-9-]+)*$/, error),
      ),
    );
}

/** Without TLS, anybody on the way could say who is signing in. */
function isProtected({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

export const signOnVariables = z.object({
  TREEGRADE_OIDC_ISSUER: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://id.example.edu', abort: true })
    .refine((url) => isProtected(new URL(url)), 'must start with https://, unless it is on this machine')
    .refine(
      (url) => !/[?#@]|\/\.well-known\//.test(url),
      'must be the issuer alone, with no query, user or /.well-known/ part',
    )
    .transform((url) => new URL(url).href)
    .optional(),
  TREEGRADE_OIDC_CLIENT_ID: z.string().optional(),
  TREEGRADE_OIDC_CLIENT_SECRET: z.string().optional(),
  TREEGRADE_OIDC_NAME: z.string().max(60, 'must have at most 60 characters').optional(),
  TREEGRADE_OIDC_DOMAINS: namesLike('example.edu,students.example.edu').optional(),
  TREEGRADE_OIDC_TENANTS: namesLike('tenant IDs or Google Workspace domains').optional(),
  TREEGRADE_OIDC_TRUST_ADDRESSES: switchValue.optional(),
  TREEGRADE_PASSWORDS: switchValue.default(true),
});

export interface SignOnSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What pages call the provider. */
  name: string;
  domains: string[] | undefined;
  tenants: string[] | undefined;
  /** An address counts as verified unless the provider says that it is not. */
  trustsAddresses: boolean;
}

function isForEveryTenant(issuer: string): boolean {
  const { origin, pathname } = new URL(issuer);
  return origin === entraOrigin && /^\/(common|organizations)(\/|$)/i.test(pathname);
}

const required = [
  'TREEGRADE_OIDC_ISSUER',
  'TREEGRADE_OIDC_CLIENT_ID',
  'TREEGRADE_OIDC_CLIENT_SECRET',
] as const;

export function readSignOnSettings(values: z.output<typeof signOnVariables>): SignOnSettings | undefined {
  const [issuer, clientId, clientSecret] = required.map((name) => values[name]);
  if (!issuer || !clientId || !clientSecret) {
    const given = Object.keys(values).find((name) => name.startsWith('TREEGRADE_OIDC_'));
    const needy = given ?? (values.TREEGRADE_PASSWORDS ? undefined : 'TREEGRADE_PASSWORDS=off');
    if (!needy) return undefined;
    const missing = new Intl.ListFormat('en-GB').format(required.filter((name) => !values[name]));
    throw new InputError(`${needy} needs ${missing} to be set too.`);
  }
  const tenants = values.TREEGRADE_OIDC_TENANTS;
  if (isForEveryTenant(issuer) && !tenants) {
    throw new InputError(
      "TREEGRADE_OIDC_ISSUER lets in every Microsoft tenant. Set TREEGRADE_OIDC_TENANTS, or use your tenant's own issuer.",
    );
  }
  return {
    issuer,
    clientId,
    clientSecret,
    name: values.TREEGRADE_OIDC_NAME ?? 'your institution',
    domains: values.TREEGRADE_OIDC_DOMAINS,
    tenants,
    trustsAddresses: values.TREEGRADE_OIDC_TRUST_ADDRESSES ?? false,
  };
}
