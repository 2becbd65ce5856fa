import { join } from 'node:path';
import { templateExercise } from '../../../grader/parent/exercise/template.ts';
import { folderOf } from '../../grader/batch/sample-files.ts';

export const slug = 'sample-sum';

const { files } = templateExercise(slug);

export const right = files['solution.ts'];
export const stopsAtZero = files['mistakes/stops-at-zero.ts'];

/** No generated tree holds these, so only a listed case that names one can find a bug on it. */
export const testedBy = { weak: 555_555, strong: 777_777 };

export const wrongOn = (value: number, answer = 0) =>
  right.replace('return 0;', `return 0;\n  if (root.val === ${value}) return ${answer};`);

/** A version whose group "chosen values", worth 30 points, is a tree of this one value. */
export function versionTesting(value: number, moreFields = '') {
  const definition = files['exercise.ts']
    .replace(
      "{ name: 'ordinary trees', points: 40,",
      `{ name: 'chosen values', points: 30, cases: [{ root: [${value}] }] }, { name: 'ordinary trees', points: 10,`,
    )
    .replace('groups:', `${moreFields}groups:`);
  return { slug, files: { ...files, 'exercise.ts': definition } as Record<string, string> };
}

export const weak = versionTesting(testedBy.weak);
export const strong = versionTesting(testedBy.strong);

/** Writes an exercise under `exercises/` in a new folder, and gives its own folder. */
export function folderFor(source: { slug: string; files: Record<string, string> }) {
  const inside = join('exercises', source.slug);
  const entries = Object.entries(source.files).map(([path, text]) => [join(inside, path), text]);
  return join(folderOf(Object.fromEntries(entries)), inside);
}
