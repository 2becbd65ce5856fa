// The programs in an exercise's folder. Each is a file and whatever it imports from that folder.
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { finderOf } from '../../shared/project/resolve.ts';
import { ENTRY, joinFiles, placer } from '../../shared/project/text.ts';
import { decodeSource, type Decoded } from '../source/decode.ts';
import { openSource } from '../source/open-source.ts';
import { importedBy, reach } from '../source/reach.ts';

type Folder = Pick<ExerciseSource, 'files'>;

const STARTER = 'starter.ts';
const STARTERS_OWN = 'starter/';

/** From the path that a program's files have in it to their path in the folder. */
function viewFrom({ files }: Folder, file: string): Map<string, string> {
  const paths = Object.keys(files).filter((path) => path !== 'exercise.ts');
  if (file !== STARTER) return new Map(paths.map((path) => [path, path]));
  const shared = paths.filter((path) => !/^(mistakes\/|alternatives\/|starter\.ts$)/.test(path));
  const own = paths.filter((path) => path.startsWith(STARTERS_OWN));
  return new Map([
    ...shared.map((path) => [path, path] as const),
    ...own.map((path) => [path.slice(STARTERS_OWN.length), path] as const),
    [ENTRY, STARTER],
  ]);
}

/** A program's files, the entry first. `origin` is the path in the folder, which differs only for the starter's. */
export function filesOf(folder: Folder, file: string): { path: string; origin: string; text: string }[] {
  const view = viewFrom(folder, file);
  const find = finderOf([...view.keys()]);
  const textAt = (path: string): string => folder.files[view.get(path)!] ?? '';
  return reach(file === STARTER ? ENTRY : file, (path) => importedBy(path, textAt(path), find)).map(
    (path) => ({ path, origin: view.get(path) ?? file, text: textAt(path) }),
  );
}

/** As the grader runs it: the file's own text, or a project's. */
export function programOf(folder: Folder, file: string): string {
  const files = filesOf(folder, file);
  return files.length > 1 ? joinFiles(files) : files[0]!.text;
}

/** The same, held to a submission's limits. */
export function readProgram(folder: Folder, file: string): Decoded {
  const files = filesOf(folder, file);
  if (files.length === 1) return decodeSource(files[0]!.text);
  return openSource({ files, entry: files[0]!.path }, { slug: '', name: '' });
}

/** Where in the folder a line of a program is. */
export function placeInFolder(folder: Folder, file: string, line: number): { file: string; line: number } {
  const place = placer(programOf(folder, file))({ line });
  return { file: (place.file && viewFrom(folder, file).get(place.file)) ?? file, line: place.line };
}

/** These files, less those that are a part of another's program. In a circle, the shortest path is the program. */
export function programsAmong(folder: Folder, files: string[]): string[] {
  const reached = new Map(files.map((file) => [file, filesOf(folder, file).map(({ origin }) => origin)]));
  const isPartOf = (file: string, other: string): boolean =>
    reached.get(other)!.includes(file) && (!reached.get(file)!.includes(other) || other.length < file.length);
  return files.filter((file) => !files.some((other) => isPartOf(file, other)));
}
