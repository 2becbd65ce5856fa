// The two modules of a test: the submission, and the spec that imports from it.
import { bare } from '../../shared/intrinsics.ts';
import { limits } from '../../shared/limits.ts';
import type { SpecImport } from '../../shared/protocol/spec.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import { providedClasses } from '../../shared/structures/classes.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';
import { prepareModule, type ModuleFactory, type ModuleRecord } from '../module.ts';
import { declared, methodOfSolution, runTopLevel } from '../student/load.ts';

/** An offset is taken for a place in the submission, so the spec counts on the same meter without giving any. */
const specMeter = {
  get fuel() {
    return meter.fuel;
  },
  set fuel(fuel) {
    meter.fuel = fuel;
  },
  get depth() {
    return meter.depth;
  },
  set depth(depth) {
    meter.depth = depth;
  },
  trip: () => meter.trip(),
  caught: (error: unknown, depth: number) => meter.caught(error, depth, undefined!),
  throwing: (value: unknown) => meter.throwing(value, undefined!),
} as unknown as typeof meter;

/** As elsewhere, a name counts whether or not it is exported. */
function findImport(record: ModuleRecord, { name, isDefault }: SpecImport): unknown {
  const exports = record.commonJs.exports as Fields | null | undefined;
  const named =
    declared(record, name) ?? (exports && Object.hasOwn(exports, name) ? exports[name] : undefined);
  if (!isDefault)
    return named !== undefined ? named : ((record.imports as Fields)[name] ?? methodOfSolution(record, name));
  const whole = typeof exports === 'function' || Object.keys(exports ?? {}).length > 0 ? exports : undefined;
  const own = record.defaultExport ?? declared(record, 'default') ?? exports?.default;
  return own ?? named ?? (exports?.__esModule ? undefined : whole);
}

/** Makes a new instance of the submission. A value is undefined where it lacks that import. */
export function loadSubmission(factory: ModuleFactory, imports: SpecImport[]): unknown[] | Stop {
  meter.start(limits.loadSteps);
  // A project looks in all its files for the names that it is handed here.
  const wanted = Object.fromEntries(imports.map(({ name }) => [name, undefined]));
  const { record, load } = prepareModule(factory, bare({ ...wanted, ...providedClasses }));
  return runTopLevel(load) ?? imports.map((each) => findImport(record, each));
}

/** The sandbox process has rewritten the spec's imports to read `module.jest` and `module.submitted`. */
export function loadSpec(factory: ModuleFactory, jest: object, submitted: unknown[]): void {
  const { record, load } = prepareModule((_meter, ...rest) => factory(specMeter, ...rest), providedClasses);
  Object.assign(record.commonJs, { jest, submitted });
  load();
}
