import { limits } from '../limits.ts';
import { cut } from '../values/preview.ts';

const MAX_PATH_LENGTH = 200;

export const TOO_MANY_FILES = `The project has more than ${limits.projectFiles} files, which is the limit.`;
export const PROJECT_TOO_LARGE = `The project is larger than ${limits.projectBytes / 1024} KiB, which is the limit.`;

/** `./a.ts` is `a.ts`. */
export function plainPath(path: string): string {
  return path.replace(/^(\.\/)+/, '');
}

export function pathProblem(path: string): string | undefined {
  const shown = JSON.stringify(cut(path, 80));
  if (/^([/\\]|[a-z]:)|(^|[/\\])\.\.($|[/\\])/i.test(path))
    return `The path ${shown} leaves the project. Write it from the project's top, as in "lib/node.ts", without "..".`;
  if (path.length > MAX_PATH_LENGTH) return `The path ${shown} is longer than ${MAX_PATH_LENGTH} characters.`;
  if (/[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(path) || path.split('/').some((part) => /^\.?$/.test(part)))
    return `${shown} is not the path of a file. Write it with forward slashes, as in "lib/node.ts".`;
  return undefined;
}

/** Why these files cannot be a project. `isTooMuch` tells a limit from a fault. */
export function projectProblem(
  files: { path: string; bytes: number }[],
): { message: string; isTooMuch?: true } | undefined {
  if (files.length === 0) return { message: 'The project has no files.' };
  if (files.length > limits.projectFiles) return { message: TOO_MANY_FILES, isTooMuch: true };
  if (files.reduce((sum, { bytes }) => sum + bytes, 0) > limits.projectBytes)
    return { message: PROJECT_TOO_LARGE, isTooMuch: true };
  const seen = new Set<string>();
  for (const { path } of files) {
    const message = seen.has(path) ? `The project has two files named ${path}.` : pathProblem(path);
    if (message) return { message };
    seen.add(path);
  }
  return undefined;
}
