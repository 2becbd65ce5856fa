import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { programsAmong } from './programs.ts';

export interface Mistake {
  id: string;
  /** The opening comment of `mistakes/<id>.ts`; empty when it has none. */
  hint: string;
  /** That file, then any in `mistakes/<id>/`: other forms of the same mistake, which behave differently. */
  files: string[];
}

function openingComment(source: string): string {
  const [comment = ''] = /^(?:\/\*[^]*?\*\/|(?:[^\S\n]*\/\/.*\n?)+)/.exec(source.trimStart()) ?? [];
  return comment
    .replace(/^\/\*+|\*+\/$/g, '')
    .replace(/^\s*(\/\/+|\*)/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function mistakesOf({ files }: ExerciseSource): Mistake[] {
  const inFolder = Object.keys(files).filter((path) => path.startsWith('mistakes/'));
  const paths = programsAmong({ files }, inFolder).sort();
  return paths.flatMap((path) => {
    const id = /^mistakes\/([^/]+)\.ts$/.exec(path)?.[1];
    if (id === undefined) return [];
    const forms = paths.filter((other) => other.startsWith(`mistakes/${id}/`) && other.endsWith('.ts'));
    return [{ id, hint: openingComment(files[path]!), files: [path, ...forms] }];
  });
}
