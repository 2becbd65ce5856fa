import { bare } from '../shared/intrinsics.ts';
import type { Fields } from '../shared/values/fields.ts';
import { libraryLoader, type Libraries, type LibraryFactory, type LibraryLoader } from './libraries.ts';
import { meter } from './meter.ts';
import { createLinkage, type Linkage, type Part } from './project.ts';

/** What compiled code tells about itself while it loads, in place of `import` and `export`. */
export interface ModuleRecord {
  /** Readers of its top-level names, which throw until the declaration has run. */
  bindings: Record<string, (() => unknown) | undefined>;
  defaultExport: unknown;
  commonJs: { exports: unknown };
  imports: object;
  library: LibraryLoader;
  /** A project calls this with its files, the entry first, and gets what runs its top level. */
  link(files: ModuleFactory[]): () => void;
}

/** What a compiled source evaluates to. Calling its result runs the source's top level. The sandbox
 * process gives it a property for each library that it names and may have. */
export type ModuleFactory = (
  counter: typeof meter,
  record: ModuleRecord,
  module: object,
  exports: object,
  linkage?: Linkage,
) => () => void;

const { getOwnPropertyDescriptor } = Object;

function createRecord(imports: object, library: LibraryLoader): ModuleRecord {
  const record: ModuleRecord = bare({
    bindings: bare({}),
    defaultExport: undefined,
    commonJs: { exports: {} },
    imports,
    library,
    link: (files: ModuleFactory[]) => linkProject(record, files),
  });
  return record;
}

function instantiate(factory: ModuleFactory, record: ModuleRecord, linkage?: Linkage): () => void {
  return factory(meter, record, record.commonJs, record.commonJs.exports as object, linkage);
}

/** The entry's record comes to speak for the whole project. */
function linkProject(entry: ModuleRecord, files: ModuleFactory[]): () => void {
  const parts: Part[] = bare([]);
  const linkage = createLinkage((file) => (parts[file] ??= partOf(file)));

  function partOf(file: number): Part {
    const record = file === 0 ? entry : createRecord(entry.imports, entry.library);
    const run = instantiate(files[file]!, record, linkage);
    function load(): void {
      try {
        run();
      } finally {
        if (record === entry) entry.defaultExport ??= (entry.commonJs.exports as Fields | undefined)?.default;
        for (const name in entry.imports) entry.bindings[name] ??= record.bindings[name];
      }
    }
    return bare({ commonJs: record.commonJs, load });
  }

  return () => void linkage.require(0);
}

export function prepareModule(
  factory: ModuleFactory,
  imports: object,
  libraries?: Libraries,
): { record: ModuleRecord; load: () => void } {
  const atHand = (library: string): LibraryFactory | undefined =>
    getOwnPropertyDescriptor(factory, library)?.value as LibraryFactory | undefined;
  const record = createRecord(imports, libraryLoader(atHand, libraries));
  return { record, load: instantiate(factory, record) };
}
