import { bare } from '../shared/intrinsics.ts';
import type { Stop } from '../shared/protocol/stop.ts';
import type { Fields } from '../shared/values/fields.ts';
import { output } from './console.ts';
import { meter } from './meter.ts';
import { createLinkage, type Linkage, type Part } from './project.ts';

/** What compiled code tells about itself while it loads, in place of `import` and `export`. */
export interface ModuleRecord {
  /** Readers of its top-level names, which throw until the declaration has run. */
  bindings: Record<string, (() => unknown) | undefined>;
  defaultExport: unknown;
  commonJs: { exports: unknown };
  imports: object;
  /** Set once all declarations are past, and only try-out code is left. */
  tryingOut: boolean;
  /** A project calls this with its files, the entry first, and gets what runs its top level. */
  link(files: ModuleFactory[]): () => void;
}

/** What a compiled source evaluates to. Calling its result runs the source's top level. */
export type ModuleFactory = (
  counter: typeof meter,
  record: ModuleRecord,
  module: object,
  exports: object,
  linkage?: Linkage,
) => () => void;

function createRecord(imports: object): ModuleRecord {
  const record: ModuleRecord = bare({
    bindings: bare({}),
    defaultExport: undefined,
    commonJs: { exports: {} },
    imports,
    tryingOut: false,
    link: (files: ModuleFactory[]) => linkProject(record, files),
  });
  return record;
}

function instantiate(factory: ModuleFactory, record: ModuleRecord, linkage?: Linkage): () => void {
  return factory(meter, record, record.commonJs, record.commonJs.exports as object, linkage);
}

/** Whether this stop is only an error in try-out code, which is then printed. */
export function forgives({ tryingOut }: ModuleRecord, { verdict, message }: Stop): boolean {
  if (verdict !== 'runtime-error' || !tryingOut) return false;
  if (output.listening)
    output.text += `Your try-out code stopped, which does not change the grade. ${message}\n`;
  return true;
}

/** The entry's record comes to speak for the whole project. */
function linkProject(entry: ModuleRecord, files: ModuleFactory[]): () => void {
  const parts: Part[] = bare([]);
  const linkage = createLinkage((file) => (parts[file] ??= partOf(file)));

  function partOf(file: number): Part {
    const record = file === 0 ? entry : createRecord(entry.imports);
    const run = instantiate(files[file]!, record, linkage);
    function load(): void {
      try {
        run();
      } catch (thrown) {
        if (record === entry || !record.tryingOut || !forgives(record, meter.explain(thrown))) throw thrown;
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
): { record: ModuleRecord; load: () => void } {
  const record = createRecord(imports);
  return { record, load: instantiate(factory, record) };
}
