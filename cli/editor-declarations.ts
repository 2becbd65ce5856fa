import { lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DECLARATIONS_FILE } from '../grader/parent/exercise/declarations.ts';
import type { Grader } from '../grader/parent/grader.ts';
import type { ExerciseSource } from '../grader/shared/exercise-version.ts';

/** Tells the author's editor of the exercise's own node classes, in the file that `new` made for that. */
export async function refreshDeclarations(
  grader: Grader,
  folder: string,
  source: ExerciseSource,
): Promise<void> {
  const path = join(folder, DECLARATIONS_FILE);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return;
  const text = await grader.declarations(source);
  if (text === null || text === readFileSync(path, 'utf8')) return;
  try {
    writeFileSync(path, text);
  } catch (error) {
    console.error(`${path} is out of date, and could not be written: ${(error as Error).message}`);
  }
}
