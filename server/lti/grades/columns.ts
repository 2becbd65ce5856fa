// Which columns of the platform's gradebook are an assignment's.
import { z } from 'zod';
import type { Row, Store } from '../../base/store/store.ts';
import { notePlatformChange } from '../../membership/platform.ts';
import { courseLock } from '../../membership/seats.ts';
import type { Connection } from '../connected.ts';
import { scopes } from '../names.ts';
import { parseReply } from '../platforms/call.ts';
import { addressField } from '../platforms/fields.ts';
import type { PlatformServices } from '../platforms/service.ts';

const listType = 'application/vnd.ims.lis.v2.lineitemcontainer+json';
const pageSchema = z.array(z.object({ id: addressField('it'), tag: z.string().nullish() }));

/** A link that was pointed at another assignment takes its column along. */
export async function noteColumn(
  store: Store,
  course: Row.Course,
  assignmentId: number,
  url: string,
): Promise<void> {
  const where = { courseId: course.id, url };
  if ((await store.read.ltiColumn.count({ where: { ...where, assignmentId } })) > 0) return;
  await store.write(
    async (tx) => {
      const column = await tx.ltiColumn.findFirst({ where });
      // Its scores stay, so that those of the earlier assignment are replaced or taken back.
      if (column) await tx.ltiColumn.update({ where: { id: column.id }, data: { assignmentId } });
      else await tx.ltiColumn.create({ data: { ...where, assignmentId } });
      await notePlatformChange(tx, course.id);
    },
    { lock: courseLock(course) },
  );
}

/** A launch names its own column. This finds those of links that nobody has opened, and forgets those that were deleted. */
export async function syncColumns(
  store: Store,
  calls: PlatformServices,
  { course, courseId, platform, columnsUrl }: Connection,
): Promise<void> {
  if (!columnsUrl) return;
  const known = await store.read.ltiColumn.findMany({ where: { courseId } });
  const linked = await store.read.assignment.findMany({ where: { courseId, linkKey: { not: null } } });
  const missing = new Set(known.map(({ url }) => url));
  for await (const reply of calls.pages(platform, scopes.columns, columnsUrl, listType)) {
    for (const { id: url, tag } of parseReply(reply, pageSchema, "its gradebook's columns")) {
      const assignment = linked.find(({ linkKey }) => linkKey === tag);
      if (!missing.delete(url) && assignment) await noteColumn(store, course, assignment.id, url);
    }
  }
  // A platform may list a column under another address than it launches with, so one that takes scores is kept.
  const isRefused = { some: { dueAt: null, problem: { not: null } } };
  if (missing.size > 0)
    await store.write((tx) =>
      tx.ltiColumn.deleteMany({ where: { courseId, url: { in: [...missing] }, scores: isRefused } }),
    );
}
