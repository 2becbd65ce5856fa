import { z } from 'zod';
import { lineField } from '../../base/http/fields.ts';

export function addressField(what: string): z.ZodType<string, string> {
  const error = `Enter ${what} as a whole address, starting with https://.`;
  return z
    .url({ protocol: /^https?$/, error })
    .max(1000, error)
    .regex(/^\P{Cc}*$/u, error);
}

/** An id that a platform chose. LTI says that it is a string, but some send a number. */
export const foreignId = z
  .union([z.string(), z.int().transform(String)])
  .pipe(z.string().regex(/^[^\p{Cc}\p{Cs}]{1,255}$/u));

export const platformFields = z.strictObject({
  name: lineField('a name', 100),
  issuer: lineField('the issuer', 500),
  clientId: lineField('the client ID', 255),
  deploymentIds: z.array(lineField('a deployment ID', 255)).max(1000).default([]),
  authorizationUrl: addressField('the authorization address'),
  tokenUrl: addressField('the token address'),
  keysUrl: addressField("the address of the platform's keys"),
  audience: lineField('the audience', 500)
    .nullable()
    .default(null)
    .describe('Of a request for a token. Null: `tokenUrl`.'),
  otherOrigins: z
    .array(
      addressField('each other site')
        .transform((url) => new URL(url).origin)
        .pipe(z.string()),
    )
    .max(50)
    .default([])
    .describe('Sites that may be called for class lists and grades, besides those of the three addresses.'),
  isEnabled: z.boolean().default(true),
});

export type PlatformInput = z.output<typeof platformFields>;
