import { isIgnored } from '../../grader/parent/source/listed-file.ts';
import { validateExerciseSource } from '../../grader/parent/exercise/source.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';

export type Files = ExerciseSource['files'];

/** The file that makes a folder an exercise. */
export const definitionFile = 'exercise.ts';

/** "Tree height" is as good as "tree-height". */
export function nameFrom(typed: string): string {
  return typed
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
}

/** Windows and macOS ignore case, so unpacking there would lose one of two such files. */
function refuseClashes(paths: string[]): void {
  const folded = paths.map((path) => path.toLowerCase());
  folded.forEach((path, index) => {
    const other = folded.findIndex((each, at) => at !== index && `${each}/`.startsWith(`${path}/`));
    if (other !== -1)
      throw new InputError(`${paths[index]} and ${paths[other]} cannot both be in one folder.`);
  });
}

/** A draft may be unfinished, but it must come back the same from a zip or a folder. Throws InputError. */
export function validateDraft(source: ExerciseSource): void {
  validateExerciseSource(source);
  if (!(definitionFile in source.files))
    throw new InputError(`An exercise needs the file ${definitionFile}.`);
  refuseClashes(Object.keys(source.files));
  for (const [path, text] of Object.entries(source.files)) {
    const reserved = path.split('/').find(isIgnored);
    if (reserved) throw new InputError(`An exercise cannot have a folder called ${reserved}.`);
    if (path !== path.normalize()) throw new InputError(`Choose a plainer name than ${path}.`);
    if (text.includes('\0') || !text.isWellFormed()) {
      throw new InputError(`${path} holds U+0000 or half a surrogate pair. Write it as an escape instead.`);
    }
  }
}

/** Equal files give equal text, in whatever order they came. */
export function serializeFiles(files: Files): string {
  return JSON.stringify(files, Object.keys(files).sort());
}
