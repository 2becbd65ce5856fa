import { providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import { classNamesIn } from '../../grader/shared/structures/own-classes.ts';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The declarations of the provided classes that the exercise defines or its starter uses, less any that the starter declares. */
export function nodeClassesOf(version: ExerciseVersion): string {
  const starter = programOf(version, 'starter.ts').replace(COMMENT, '');
  const used = new Set([...(starter.match(/[\w$]+/g) ?? []), ...classNamesIn(version.signature)]);
  for (const [, name] of starter.matchAll(/\b(?:class|interface|type)\s+([\w$]+)/g)) used.delete(name!);

  const blocks = providedDeclarations(version.signature).trim().split('\n\n');
  const shown = blocks.flatMap((block) => {
    const name = /^declare class ([\w$]+)/m.exec(block)?.[1];
    if (!name) return [];
    const aliases = blocks
      .flatMap((other) => {
        const [, alias, target] = /^declare const ([\w$]+): typeof ([\w$]+);/m.exec(other) ?? [];
        return target === name ? [alias!] : [];
      })
      .filter((alias) => used.has(alias));
    if (!used.has(name) && aliases.length === 0) return [];
    const note = aliases.length > 0 ? `// Also called ${aliases.join(' and ')}.\n` : '';
    return [block.replace(/^declare /m, () => note)];
  });
  return shown.join('\n\n');
}
