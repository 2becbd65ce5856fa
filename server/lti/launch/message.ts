// What a platform says in a launch.
import { z } from 'zod';
import { claims, linkParameter, ltiVersion, scopes } from '../names.ts';
import { optionalText, personFields, personOf, type Person } from '../people/person.ts';
import { addressField, foreignId } from '../platforms/fields.ts';
import { LaunchRefusal } from './refusal.ts';

export interface Message {
  deploymentId: string;
  person: Person;
  context: { id: string; label: string | null; title: string | null };
  linkKey: string | null;
  membersUrl: string | null;
  columnsUrl: string | null;
  columnUrl: string | null;
  /** Set when an instructor is to choose an assignment: Deep Linking. */
  choosing: { returnUrl: string; data: unknown } | null;
  /** A cookie showed that the browser which brought it is the one that began the launch. */
  isBound: boolean;
}

const service = addressField('it').nullable().catch(null);

const payloadSchema = z.object({
  ...personFields,
  sub: foreignId,
  [claims.version]: z.literal(ltiVersion),
  [claims.messageType]: z.enum(['LtiResourceLinkRequest', 'LtiDeepLinkingRequest']),
  [claims.deployment]: foreignId,
  [claims.roles]: z.array(z.string()),
  [claims.context]: z.object({ id: foreignId, label: optionalText, title: optionalText }),
  [claims.custom]: z
    .object({ [linkParameter]: optionalText })
    .nullable()
    .catch(null),
  [claims.lis]: z.object({ person_sourcedid: optionalText }).nullable().catch(null),
  [claims.members]: z.object({ context_memberships_url: service }).nullable().catch(null),
  [claims.grades]: z
    .object({ scope: z.array(z.string()), lineitems: service, lineitem: service })
    .nullable()
    .catch(null),
  [claims.deepLinking]: z
    .object({
      deep_link_return_url: z.url({ protocol: /^https?$/ }),
      accept_types: z.array(z.string()).refine((types) => types.includes('ltiResourceLink')),
      data: z.unknown().optional(),
    })
    .nullish(),
});

function lacking(claim: string): LaunchRefusal {
  const name = claim.replace(/^https:.*\//, '');
  const advice = name === 'context' ? ' Treegrade has to be opened from inside a course.' : '';
  return new LaunchRefusal(`The launch has no "${name}" claim that Treegrade can use.${advice}`);
}

export function readMessage(payload: unknown, isBound: boolean): Message {
  const parsed = payloadSchema.safeParse(payload);
  if (!parsed.success) throw lacking(parsed.error.issues[0]!.path.join('.'));
  const { data } = parsed;
  const grades = data[claims.grades];
  const mayScore = grades?.scope.includes(scopes.score) ?? false;
  const mayList = grades?.scope.includes(scopes.columns) ?? false;
  const settings = data[claims.deepLinking];
  const isChoosing = data[claims.messageType] === 'LtiDeepLinkingRequest';
  if (isChoosing && !settings) throw lacking(claims.deepLinking);
  return {
    deploymentId: data[claims.deployment],
    person: personOf(data.sub, data[claims.roles], data[claims.lis]?.person_sourcedid ?? null, data),
    context: data[claims.context],
    linkKey: isChoosing ? null : (data[claims.custom]?.[linkParameter] ?? null),
    membersUrl: data[claims.members]?.context_memberships_url ?? null,
    columnsUrl: mayScore && mayList ? grades!.lineitems : null,
    columnUrl: mayScore ? grades!.lineitem : null,
    choosing: isChoosing ? { returnUrl: settings!.deep_link_return_url, data: settings!.data } : null,
    isBound,
  };
}
