import { statementParts } from '../../grader/parent/build/statement.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import { presentExample, type FiguresView } from './figures.ts';
import { renderMarkdown } from './markdown.ts';
import { nodeClassesOf } from './node-classes.ts';

export type StatementView = ({ html: string } | { example: FiguresView } | { classes: string })[];

const presented = new WeakMap<ExerciseVersion, StatementView>();

/** The page has the exercise's title already. */
const openingTitle = /^\s*# .*/;

function present(version: ExerciseVersion): StatementView {
  let number = 0;
  const classes = nodeClassesOf(version);
  const parts = statementParts(version).map((part, index) =>
    'example' in part
      ? { example: presentExample(part.example, version, ++number) }
      : { html: renderMarkdown(index === 0 ? part.markdown.replace(openingTitle, '') : part.markdown) },
  );
  return classes ? [...parts, { classes }] : parts;
}

/** For the partial `statement`: sanitised Markdown, with its examples drawn. */
export function presentStatement(version: ExerciseVersion): StatementView {
  const view = presented.get(version) ?? present(version);
  presented.set(version, view);
  return view;
}
