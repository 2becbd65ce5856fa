import { newSecret } from '../../base/identity/secrets.ts';
import type { Services } from '../../base/services.ts';
import { siteUrl } from '../../base/site-settings.ts';
import { requireAssignment } from '../../coursework/assignment.ts';
import { changeCourse, type Seat } from '../../membership/seats.ts';
import { claims, linkParameter, ltiVersion, toolAddresses } from '../names.ts';
import { sign } from '../platforms/keys.ts';
import type { Launch } from './tickets.ts';

/** Gives the signed answer that makes the platform add a link. It has no dates, or the platform would apply its own late rules too. */
export async function answerWithLink(
  { store, settings }: Services,
  launch: Launch,
  seat: Seat,
  assignmentId: number,
): Promise<string> {
  const { title, points, linkKey } = await changeCourse(store, seat, 'instructor', async (tx) => {
    const { id, linkKey } = await requireAssignment(tx, seat.course, assignmentId);
    return tx.assignment.update({ where: { id }, data: { linkKey: linkKey ?? newSecret().slice(0, 32) } });
  });
  const link = {
    type: 'ltiResourceLink',
    title,
    url: toolAddresses(await siteUrl(store.read, settings)).launch,
    custom: { [linkParameter]: linkKey },
    window: { targetName: '_blank' },
    ...(points > 0 && { lineItem: { label: title, scoreMaximum: points, tag: linkKey } }),
  };
  return sign(store, {
    iss: launch.platform.clientId,
    aud: launch.platform.issuer,
    nonce: newSecret(),
    [claims.messageType]: 'LtiDeepLinkingResponse',
    [claims.version]: ltiVersion,
    [claims.deployment]: launch.deploymentId,
    [claims.contentItems]: [link],
    [claims.deepLinkingData]: launch.choosing?.data ?? undefined,
  });
}
