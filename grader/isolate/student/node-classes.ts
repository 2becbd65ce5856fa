import { bare, defineProperty } from '../../shared/intrinsics.ts';
import type { Plan } from '../../shared/protocol/orders.ts';
import { providedClasses } from '../../shared/structures/classes.ts';
import {
  makeClass,
  nodeSpecsIn,
  setClass,
  snapshotTypeOf,
  type NodeClass,
} from '../../shared/structures/own-classes.ts';
import { globals } from '../globals.ts';

/** By name, the classes that the submission has without an import. */
export const provided: Record<string, NodeClass> = bare({ ...providedClasses });

/** Adds the exercise's own node classes, each in the place of any standard class of its name. */
export function provideOwnClasses({ signature }: Plan): void {
  for (const spec of nodeSpecsIn(signature)) {
    const value = setClass(snapshotTypeOf(spec), makeClass(spec));
    for (const name of spec.classes) {
      provided[name] = value;
      defineProperty(globals, name, { value, writable: true, configurable: true, enumerable: false });
    }
  }
}
