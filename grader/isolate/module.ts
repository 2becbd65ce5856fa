import { bare } from '../shared/intrinsics.ts';
import type { Fields } from '../shared/values/fields.ts';
import { meter } from './meter.ts';

/** What compiled code tells about itself while it loads, in place of `import` and `export`. */
export interface ModuleRecord {
  /** Readers of its top-level names, which throw until the declaration has run. */
  bindings: Record<string, (() => unknown) | undefined>;
  defaultExport: unknown;
  commonJs: { exports: unknown };
  imports: object;
  /** Set once all declarations are past, and only try-out code is left. */
  tryingOut: boolean;
}

/** What a compiled source evaluates to. Calling its result runs the source's top level. */
export type ModuleFactory = (
  counter: typeof meter,
  record: ModuleRecord,
  module: object,
  exports: object,
) => () => void;

export function prepareModule(
  factory: ModuleFactory,
  imports: object,
): { record: ModuleRecord; load: () => void } {
  const exports: Fields = {};
  const commonJs = { exports };
  const record = bare({ bindings: bare({}), defaultExport: undefined, commonJs, imports, tryingOut: false });
  return { record, load: factory(meter, record, commonJs, exports) };
}
