const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** Gives the first of these paths that is a file, as that file spells it. */
export type Finder = (candidates: string[]) => string | undefined;

export function isCodePath(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** On Windows and macOS, `./Node` finds `node.ts`, so it must here. */
export function folded(path: string): string {
  return path.normalize().toLowerCase();
}

export function finderOf(paths: string[]): Finder {
  const exact = new Set(paths);
  const alike = new Map(paths.toSorted().map((path) => [folded(path), path]));
  return (candidates) =>
    candidates.find((path) => exact.has(path)) ??
    candidates.map((path) => alike.get(folded(path))).find(Boolean);
}

/** The file that `specifier` names in the file `from`. TypeScript goes before its compiled copy. */
export function resolveImport(from: string, specifier: string, find: Finder): string | undefined {
  if (!isRelative(specifier)) return undefined;
  const parts = from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  const path = parts.join('/');
  const asFile = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path, ...ENDINGS.map((end) => path + end)];
  const asFolder = ENDINGS.map((end) => [...parts, `index${end}`].join('/'));
  return find([...(/(^|\/)\.{0,2}$/.test(specifier) ? [] : asFile.filter(isCodePath)), ...asFolder]);
}
