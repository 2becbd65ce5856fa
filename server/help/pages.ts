import { z } from 'zod';
import { staffedBy } from '../access/course-access.ts';
import { publicPage, type Route } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { manualFolder, readManual, type ManualPage } from './manual.ts';

/** Any other page of the manual is listed after these. */
const shelves = {
  Studying: ['students.md', 'submissions.md'],
  Teaching: ['courses.md', 'rosters.md', 'marking.md', 'regrading.md', 'authoring-in-the-browser.md'],
  'Running the site': ['accounts.md', 'sign-on.md', 'lti.md', 'deploying.md', 'settings.md', 'storage.md'],
};

function contentsOf(pages: ManualPage[]): Record<string, ManualPage[]> {
  const shelved = Object.values(shelves).flat();
  const named = (files: string[]): ManualPage[] =>
    files.flatMap((name) => pages.filter(({ file }) => file === name));
  return {
    ...Object.fromEntries(Object.entries(shelves).map(([label, files]) => [label, named(files)])),
    More: pages.filter(({ file }) => !shelved.includes(file)).sort((a, b) => a.title.localeCompare(b.title)),
  };
}

export const helpPages: Route[] = [
  publicPage({
    method: 'get',
    path: '/help',
    async handle({ services, user, response }) {
      const teaches =
        user &&
        (user.role !== 'student' ||
          (await services.store.read.course.count({ where: staffedBy(user.id) })) > 0);
      response.redirect(303, `/help/${teaches ? 'courses' : 'students'}.md`);
    },
  }),
  publicPage({
    method: 'get',
    path: '/help/:file',
    params: z.object({ file: z.string() }),
    handle({ params: { file }, response }) {
      const { pages, pictures } = readManual();
      if (pictures.includes(file)) return response.sendFile(file, { root: manualFolder });
      const shown = pages.find((page) => page.file === file);
      if (!shown) throw notFound();
      response.render('pages/help', { ...shown, isHelp: true, contents: contentsOf(pages) });
    },
  }),
];
