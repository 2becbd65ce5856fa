import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import { decodeText } from '../source/decode.ts';
import { validateExerciseSource } from './source.ts';

const MAX_FOLDER_DEPTH = 3;

export function isExerciseFolder(path: string): boolean {
  return existsSync(join(path, 'exercise.ts'));
}

function pathsIn(root: string, folder: string, depth: number): string[] {
  return readdirSync(join(root, folder)).flatMap((name) => {
    if (name.startsWith('.') || name === 'node_modules') return [];
    const stats = statSync(join(root, folder, name), { throwIfNoEntry: false });
    if (stats?.isDirectory())
      return depth < MAX_FOLDER_DEPTH ? pathsIn(root, `${folder}${name}/`, depth + 1) : [];
    return stats?.isFile() && /\.(ts|md)$/.test(name) ? [folder + name] : [];
  });
}

function readText(path: string): string {
  if (statSync(path).size > limits.exerciseBytes) {
    throw new InputError(`${path} is larger than ${limits.exerciseBytes / 2 ** 20} MiB.`);
  }
  const text = decodeText(readFileSync(path));
  if (text === null) throw new InputError(`${path} is not text.`);
  return text;
}

/** The folder's name is the slug. Only its TypeScript and Markdown belong to the exercise. */
export function readExerciseFolder(path: string): ExerciseSource {
  if (!isExerciseFolder(path)) {
    throw new InputError(
      existsSync(path) ? `${path} is no exercise: it has no exercise.ts.` : `There is no folder ${path}.`,
    );
  }
  const paths = pathsIn(path, '', 0).slice(0, limits.exerciseFiles + 1);
  const files = Object.fromEntries(paths.map((file) => [file, readText(join(path, file))]));
  const source = { slug: basename(resolve(path)), files };
  validateExerciseSource(source);
  return source;
}
