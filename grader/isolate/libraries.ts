import { bare } from '../shared/intrinsics.ts';
import { limits } from '../shared/limits.ts';
import { meter } from './meter.ts';

/** What a library's script evaluates to. */
export type LibraryFactory = (counter: typeof meter) => unknown;
/** By name, those that have been loaded. */
export type Libraries = Record<string, unknown>;
export type LibraryLoader = (library: string, shownAs: string, offset: number) => unknown;

/** Set by a runtime that loads a module thousands of times, and grades nothing: its instances share the libraries. */
export const sharing: { instances?: Libraries } = bare({});

/** Gives one instance of a module its libraries, at no cost in steps. One that is not at hand is forbidden. */
export function libraryLoader(
  atHand: (library: string) => LibraryFactory | undefined,
  instances: Libraries = sharing.instances ?? bare({}),
): LibraryLoader {
  return (library, shownAs, offset) => {
    if (instances[library]) return instances[library];
    if (meter.stop) meter.trip();
    const factory = atHand(library) ?? meter.halt('rule-broken', shownAs, offset);
    const { fuel, depth, freeItems } = meter;
    meter.fuel = limits.loadSteps;
    meter.freeItems = Infinity;
    instances[library] = factory(meter);
    meter.fuel = fuel;
    meter.depth = depth;
    meter.freeItems = freeItems;
    return instances[library];
  };
}
