import type { Express } from 'express';
import { engine } from 'express-handlebars';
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
  const render = engine({
    extname: '.hbs',
    helpers: templateFunctions,
    // An indented partial would otherwise indent the code in its <pre> and <textarea>.
    compilerOptions: { preventIndent: true },
  });
  app.engine('hbs', (path, locals, done) => void render(path, locals, done));
  app.set('view engine', 'hbs').set('views', packagePath('views')).enable('view cache');
}
