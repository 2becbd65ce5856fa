import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

export const providedDeclarationsPath = packagePath('exercises/provided.d.ts');

/** Global declarations of what a submission has without an import. */
export function providedDeclarations(): string {
  return readFileSync(providedDeclarationsPath, 'utf8');
}
