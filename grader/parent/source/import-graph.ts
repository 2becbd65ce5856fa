import { finderOf, type Finder } from '../../shared/project/resolve.ts';
import { isSource, pathOf, textOf, type ListedFile } from './listed-file.ts';
import { importedBy, reach } from './reach.ts';

/** Which of some files import which. A file is read when it is first asked about. */
export class ImportGraph<File extends ListedFile> {
  readonly #files: Map<string, File>;
  readonly #find: Finder;
  readonly #imports = new Map<string, string[]>();

  constructor(files: File[]) {
    this.#files = new Map(files.map((file) => [pathOf(file), file]));
    this.#find = finderOf(files.filter(isSource).map(pathOf));
  }

  /** The entry comes first. */
  reachedFrom(entry: File, mayImport: (file: File) => boolean = () => true): File[] {
    const importsOf = (path: string): string[] =>
      this.#importsOf(path).filter((imported) => mayImport(this.#files.get(imported)!));
    return reach(pathOf(entry), importsOf).map((path) => this.#files.get(path)!);
  }

  /** Those of these files that no other of them imports, unless they import it too. */
  outermost(files: File[]): File[] {
    const reached = new Map(files.map((file) => [file, new Set(this.reachedFrom(file))]));
    const inner = new Set(
      files.flatMap((file) => [...reached.get(file)!].filter((other) => !reached.get(other)?.has(file))),
    );
    return files.filter((file) => !inner.has(file));
  }

  #importsOf(path: string): string[] {
    if (!this.#imports.has(path))
      this.#imports.set(path, importedBy(path, textOf(this.#files.get(path)!), this.#find));
    return this.#imports.get(path)!;
  }
}
