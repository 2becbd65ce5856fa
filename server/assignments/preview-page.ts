import { z } from 'zod';
import { wantsJson } from '../base/http/errors.ts';
import { page } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import type { Seat } from '../membership/seats.ts';
import { renderPartial } from '../presentation/partial.ts';
import { presentStatement } from '../presentation/statement.ts';
import { listAssignable } from './items.ts';

export async function presentPreview(
  { store, versions }: Services,
  seat: Seat,
  slug: unknown,
): Promise<{ title: string; [local: string]: unknown }> {
  const exercise = (await listAssignable(store.read, seat)).find((each) => each.slug === slug);
  if (!exercise) throw notFound('exercise');
  const version = await versions.get(exercise.currentHash);
  return {
    title: exercise.title,
    statement: presentStatement(version),
    groups: version.groups,
    starter: version.files['starter.ts'],
  };
}

/** An exercise that could be set: in the picker's dialog, or as a page without scripts. */
export const previewPage = page({
  method: 'get',
  path: '/courses/:code/exercises/:slug/preview',
  params: courseParams.extend({ slug: z.string() }),
  async handle(context) {
    const { services, params, request, response } = context;
    const seat = await seatFor(context, 'instructor');
    const preview = await presentPreview(services, seat, params.slug);
    if (wantsJson(request))
      response.json({ html: await renderPartial(response, 'courses/preview', preview) });
    else renderCoursePage(response, seat, 'preview', { ...preview, tab: 'Assignments' });
  },
});
