import type { ListedFile } from '../source/listed-file.ts';

/** A folder on disk or in a zip, with all the files under it. Their `parts` start inside it. */
export interface Folder {
  /** As shown in results. */
  path: string;
  name: string;
  files: ListedFile[];
}

export function pathIn(folder: Folder, parts: string[]): string {
  return [folder.path.replace(/\/+$/, ''), ...parts].join('/');
}

export function ownFiles(folder: Folder): ListedFile[] {
  return folder.files.filter(({ parts }) => parts.length === 1);
}

export function subfolders(folder: Folder): Folder[] {
  const found = new Map<string, Folder>();
  for (const file of folder.files) {
    const [name, ...parts] = file.parts;
    if (name === undefined || parts.length === 0) continue;
    const subfolder = found.get(name) ?? { path: pathIn(folder, [name]), name, files: [] };
    subfolder.files.push({ ...file, parts });
    found.set(name, subfolder);
  }
  return [...found.values()];
}

/** A git clone or an npm package. */
export function isProject(folder: Folder): boolean {
  return ownFiles(folder).some(({ parts }) => parts[0] === '.git' || parts[0] === 'package.json');
}
