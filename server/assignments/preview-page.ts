import { z } from 'zod';
import { wantsJson } from '../base/http/errors.ts';
import { page } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { renderPartial } from '../presentation/partial.ts';
import { presentStatement } from '../presentation/statement.ts';
import { listAssignable } from './items.ts';

/** An exercise that could be set: in the picker's dialog, or as a page without scripts. */
export const previewPage = page({
  method: 'get',
  path: '/courses/:code/exercises/:slug/preview',
  params: courseParams.extend({ slug: z.string() }),
  async handle(context) {
    const { services, params, request, response } = context;
    const seat = await seatFor(context, 'instructor');
    const exercise = (await listAssignable(services.store.read, seat)).find(
      ({ slug }) => slug === params.slug,
    );
    if (!exercise) throw notFound('exercise');
    const version = await services.versions.get(exercise.currentHash);
    const preview = {
      title: exercise.title,
      statement: presentStatement(version),
      groups: version.groups,
      starter: version.files['starter.ts'],
    };
    if (wantsJson(request))
      response.json({ html: await renderPartial(response, 'courses/preview', preview) });
    else renderCoursePage(response, seat, 'preview', { ...preview, tab: 'Assignments' });
  },
});
