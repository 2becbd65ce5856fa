import { callbackOf, callbacksOf } from '../../shared/callables.ts';
import { apply, bare, isArray, mapGet } from '../../shared/intrinsics.ts';
import type { Plan } from '../../shared/protocol/orders.ts';
import { nodeSpecsIn } from '../../shared/structures/own-classes.ts';
import { isObject } from '../../shared/values/fields.ts';
import type { CallbackSpec, Parameter } from '../../shared/values/type-spec.ts';
import { meter } from '../meter.ts';
import type { Entry } from './load.ts';
import { compilePortable } from './portable.ts';

// What runs during a case uses only the intrinsics, since other built-ins may be banned or charged.

type Watcher = (callback: string, given: unknown[]) => void;

const LINKS = ['left', 'next', 'children', 'edges'];

/** In the notes a node stands for itself, and not for all that hangs on it. */
function nodeShortener({ signature, nodeFields }: Plan): (value: unknown) => unknown {
  const own = nodeSpecsIn(signature).flatMap(({ fields }) => fields);
  const valueField =
    own.find(({ role }) => role === 'value')?.name ?? (nodeFields.includes('key') ? 'key' : 'val');
  const links = [
    ...nodeFields.filter((name) => LINKS.includes(name)),
    ...own.flatMap(({ name, role }) => (LINKS.includes(role) ? name : [])),
  ];
  return (value) => {
    if (!isObject(value) || isArray(value) || !(valueField in value)) return value;
    for (let index = 0; index < links.length; index++)
      if (links[index]! in value) return bare({ val: value[valueField] });
    return value;
  };
}

function functionsOf(
  { choices, watched }: CallbackSpec,
  watch: Watcher,
  shorten: (value: unknown) => unknown,
): Map<unknown, Entry> {
  const compiled = Object.entries(choices).map(([name, { code }]) => [name, compilePortable(code)] as const);
  // Code may well pass more, as `Array.prototype.map` does.
  const declared = Math.max(...compiled.map(([, run]) => run.length));
  return new Map(
    compiled.map(([name, run]) => {
      const callback = (...values: unknown[]): unknown => {
        if (--meter.fuel < 0) meter.trip();
        if (watched) {
          const given: unknown[] = bare([]);
          for (let at = 0; at < declared; at++) given[at] = shorten(values[at]);
          watch(name, given);
        }
        return apply(run, undefined, values);
      };
      return [name, Object.freeze(Object.defineProperty(callback, 'length', { value: run.length }))];
    }),
  );
}

/** Gives what puts the author's callbacks where a call's arguments name them. */
export function callbackSupplier(
  plan: Plan,
  watch: Watcher,
): (parameters: Parameter[], values: unknown[]) => void {
  const specs = callbacksOf(plan.signature);
  if (specs.length === 0) return () => {};
  const shorten = nodeShortener(plan);
  const all = new Map(specs.map((spec) => [spec, functionsOf(spec, watch, shorten)]));
  return (parameters, values) => {
    for (let index = 0; index < parameters.length; index++) {
      const spec = callbackOf(parameters[index]!.type);
      if (spec) values[index] = mapGet(mapGet(all, spec)!, values[index]) ?? values[index];
    }
  };
}
