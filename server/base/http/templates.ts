import type { Express } from 'express';
import { create } from 'express-handlebars';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { lineId, lineIn } from '../../../grader/shared/project/text.ts';

const templateFunctions = {
  eq: (left: unknown, right: unknown): boolean => left === right,
  lineId,
  lineIn,
  iso: (time: Date): string => time.toISOString(),
  utc: (time: Date): string => `${time.toISOString().slice(0, 16).replace('T', ' ')} UTC`,
};

export function useTemplates(app: Express): void {
  const views = create({
    extname: '.hbs',
    partialsDir: packagePath('views/partials'),
    helpers: templateFunctions,
    // An indented partial would otherwise indent the code in its <pre> and <textarea>.
    compilerOptions: { preventIndent: true },
  });
  // Even with its cache, it would look each partial up again for every page.
  const findPartials = views.getPartials.bind(views);
  let partials: ReturnType<typeof findPartials> | undefined;
  views.getPartials = (options) =>
    (partials ??= findPartials(options).catch((error: unknown) => {
      partials = undefined;
      throw error;
    }));
  app.engine('hbs', (path, locals, done) => void views.engine(path, locals, done));
  app.set('view engine', 'hbs').set('views', packagePath('views')).enable('view cache');
}
