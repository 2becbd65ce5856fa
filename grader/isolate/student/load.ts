import { apply, bare, keys, setPrototypeOf } from '../../shared/intrinsics.ts';
import { limits } from '../../shared/limits.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { globals, resetGlobals } from '../globals.ts';
import type { Libraries } from '../libraries.ts';
import { meter } from '../meter.ts';
import { provided as imports } from './node-classes.ts';
import { prepareModule, type ModuleFactory, type ModuleRecord } from '../module.ts';

export type Entry = (...values: unknown[]) => unknown;

export interface Entries {
  found: Record<string, Entry | undefined>;
}

export function declared(record: ModuleRecord, name: string): unknown {
  try {
    return record.bindings[name]?.();
  } catch {
    return undefined;
  }
}

/** As on LeetCode, each call gets a new instance. */
export function methodOfSolution(record: ModuleRecord, name: string): Entry | undefined {
  const Solution = declared(record, 'Solution') as (Fields & (new () => Fields)) | undefined;
  if (typeof Solution !== 'function' || !Solution.prototype) return undefined;
  const owner = typeof Solution[name] === 'function' ? () => Solution : () => new Solution();
  if (typeof owner()[name] !== 'function') return undefined;
  return (...values) => {
    const instance = owner();
    return apply(instance[name] as Entry, instance, values);
  };
}

function findEntry(record: ModuleRecord, name: string, isTheOnlyOne: boolean): unknown {
  const { exports } = record.commonJs;
  const named = declared(record, name) ?? (exports as Fields | null | undefined)?.[name] ?? globals[name];
  if (named !== undefined || !isTheOnlyOne) return named;
  const sole = record.defaultExport ?? exports;
  // A function takes the name `defaultExport` from the assignment only when it has none of its own.
  const fits =
    typeof sole === 'function' && (sole.name === '' || sole.name === name || sole.name === 'defaultExport');
  return fits ? sole : undefined;
}

/** Nodes that are handed in become instances of a node class that the student declared again. */
function adoptNodeClasses(record: ModuleRecord): void {
  for (const name in imports) {
    const own = declared(record, name);
    if (typeof own !== 'function') continue;
    try {
      setPrototypeOf(imports[name]!.prototype, own.prototype as object);
    } catch {
      // It is, or extends, the provided class.
    }
  }
}

export function runTopLevel(load: () => void): Stop | undefined {
  try {
    load();
    return meter.stop;
  } catch (thrown) {
    return meter.explain(thrown);
  }
}

/** Makes a new instance of the submitted module, and finds what it has of these functions or classes. */
export function loadEntries(
  factory: ModuleFactory,
  names: string[],
  steps: number = limits.loadSteps,
  libraries?: Libraries,
): Entries | Stop {
  resetGlobals();
  meter.start(steps);
  try {
    const { record, load } = prepareModule(factory, imports, libraries);
    const stop = runTopLevel(load);
    if (stop) return stop;
    adoptNodeClasses(record);
    const found: Entries['found'] = bare({});
    for (let index = 0; index < names.length; index++) {
      const entry =
        findEntry(record, names[index]!, names.length === 1) ?? methodOfSolution(record, names[index]!);
      if (typeof entry === 'function') found[names[index]!] = entry as Entry;
    }
    return keys(found).length > 0 ? bare({ found }) : bare({ verdict: 'missing-function', message: '' });
  } catch (thrown) {
    return meter.explain(thrown);
  }
}
