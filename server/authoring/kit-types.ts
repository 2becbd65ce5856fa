import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { packagePath } from '../../grader/parent/package-root.ts';

const relativeImport = /(?:from |import\()["'](\.[^"']*)\.[jt]s["']/g;

function collect(path: string, found: Record<string, string>): Record<string, string> {
  if (path in found) return found;
  const text = (found[path] = readFileSync(packagePath('dist', path), 'utf8'));
  for (const [, imported] of text.matchAll(relativeImport)) {
    collect(posix.join(posix.dirname(path), `${imported}.d.ts`), found);
  }
  return found;
}

let declarations: Record<string, string> | undefined;

/** For the browser's type checker: the node classes, and 'treegrade/kit' with all that it imports. */
export function authoringDeclarations(): Record<string, string> {
  return (declarations ??= collect('/types/grader/kit/index.d.ts', {
    '/provided.d.ts': providedDeclarations(),
  }));
}
