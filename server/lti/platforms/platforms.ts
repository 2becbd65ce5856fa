// What an administrator does with registrations.
import { z } from 'zod';
import { requireAdmin } from '../../admin/accounts.ts';
import type { User } from '../../base/identity/user.ts';
import { notFound, Refusal } from '../../base/refusal.ts';
import type { Services } from '../../base/services.ts';
import { siteUrl } from '../../base/site-settings.ts';
import { isUniqueViolation } from '../../base/store/failures.ts';
import type { Reader, Row, Transaction } from '../../base/store/store.ts';
import { platformTopic } from '../names.ts';
import { linesOf, requireCallable } from './addresses.ts';
import { platformFields, type PlatformInput } from './fields.ts';
import { replaceKey } from './keys.ts';

export const platformSchema = platformFields.extend({
  id: z.int(),
  courses: z.int().describe('How many are connected.'),
});

export type PlatformJson = z.output<typeof platformSchema>;

const withCourses = { _count: { select: { courses: true } } } as const;

function platformJson(row: Row.LtiPlatform & { _count: { courses: number } }): PlatformJson {
  const { _count, createdAt, outages, pausedUntil, leasedUntil, ...fields } = row;
  return {
    ...fields,
    deploymentIds: linesOf(row.deploymentIds),
    otherOrigins: linesOf(row.otherOrigins),
    courses: _count.courses,
  };
}

export async function listPlatforms(db: Reader, admin: User): Promise<PlatformJson[]> {
  requireAdmin(admin);
  return (await db.ltiPlatform.findMany({ include: withCourses, orderBy: { id: 'asc' } })).map(platformJson);
}

export async function requirePlatform(db: Reader, admin: User, id: number): Promise<PlatformJson> {
  requireAdmin(admin);
  const row = await db.ltiPlatform.findUnique({ where: { id }, include: withCourses });
  if (!row) throw notFound('platform');
  return platformJson(row);
}

export async function storePlatform(
  tx: Transaction,
  site: string,
  input: PlatformInput,
  id?: number,
): Promise<PlatformJson> {
  const { authorizationUrl, tokenUrl, keysUrl, otherOrigins, deploymentIds } = input;
  for (const address of [authorizationUrl, tokenUrl, keysUrl, ...otherOrigins])
    requireCallable(address, site);
  const list = (items: string[]): string => [...new Set(items)].join('\n');
  const data = {
    ...input,
    deploymentIds: list(deploymentIds),
    otherOrigins: list(otherOrigins),
    outages: 0,
    pausedUntil: null,
  };
  try {
    return platformJson(
      id === undefined
        ? await tx.ltiPlatform.create({ data, include: withCourses })
        : await tx.ltiPlatform.update({ where: { id }, data, include: withCourses }),
    );
  } catch (error) {
    throw isUniqueViolation(error)
      ? new Refusal(409, 'A platform with this issuer and client ID is registered already.')
      : error;
  }
}

/** Adds a registration or, with an id, replaces one. */
export async function savePlatform(
  { store, settings, signals, log }: Services,
  admin: User,
  input: PlatformInput,
  id?: number,
): Promise<PlatformJson> {
  requireAdmin(admin);
  const saved = await store.write(async (tx) => {
    if (id !== undefined) await requirePlatform(tx, admin, id);
    const platform = await storePlatform(tx, await siteUrl(tx, settings), input, id);
    // The change may mend what has been failing.
    const course = { platformId: platform.id };
    const now = new Date();
    await tx.ltiCourse.updateMany({
      where: { ...course, listProblem: { not: null } },
      data: { listDueAt: now },
    });
    await tx.ltiScore.updateMany({ where: { column: { course }, dueAt: { gt: now } }, data: { dueAt: now } });
    return platform;
  });
  signals.send(platformTopic);
  log.info({ adminId: admin.id, platformId: saved.id }, 'a platform was saved');
  return saved;
}

export async function deletePlatform({ store, log }: Services, admin: User, id: number): Promise<void> {
  await store.write(async (tx) => {
    const { name, courses } = await requirePlatform(tx, admin, id);
    if (courses > 0)
      throw new Refusal(
        409,
        `${name} has connected courses. Switch it off instead, or disconnect them first.`,
      );
    await tx.ltiPlatform.delete({ where: { id } });
  });
  log.info({ adminId: admin.id, platformId: id }, 'a platform was deleted');
}

export async function rotateKey({ store, log }: Services, admin: User): Promise<{ kid: string }> {
  requireAdmin(admin);
  const kid = await replaceKey(store);
  log.info({ adminId: admin.id, kid }, 'the LTI key was replaced');
  return { kid };
}
