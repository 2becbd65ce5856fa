// Stops a case at the first deed of one kind. It shares the student's built-ins, so it uses only the intrinsics.
import {
  bare,
  BuiltinSet,
  inherits,
  isArray,
  isView,
  keys,
  mapPrototype,
  setAdd,
  setHas,
  setPrototype,
} from '../../shared/intrinsics.ts';
import type { Deed, Watch } from '../../shared/source-rules.ts';
import { isObject } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';
import { bans } from '../student/banned.ts';
import { calledAs } from '../student/called-as.ts';
import { authorsCode } from '../student/portable.ts';
import { createRuntime } from '../student/runtime.ts';

const { getOwnPropertyDescriptor } = Object;
const weakMapPrototype = WeakMap.prototype;
const weakSetPrototype = WeakSet.prototype;

let watch: Watch;
let handedIn = new BuiltinSet<unknown>();
/** By call depth, the functions that are running: where each starts in the source, and its name. */
const starts: number[] = bare([]);
const names: string[] = bare([]);

/** The depth of the outermost call that is watched; -1 if none is running. */
function watchedFrom(): number {
  if (watch.in === undefined || watch.in === calledAs.name) return 0;
  for (let depth = 0; depth < meter.depth; depth++) if (names[depth] === watch.in) return depth;
  return -1;
}

function see(deed: Deed, offset: number): void {
  if (deed === watch.deed && bans.enforced && watchedFrom() >= 0) meter.halt('rule-broken', '', offset);
}

function resumed(start: number, name: string, value?: unknown): unknown {
  starts[meter.depth - 1] = start;
  names[meter.depth - 1] = name;
  return value;
}

function isRunning(start: number): boolean {
  for (let depth = watchedFrom(); depth >= 0 && depth < meter.depth - 1; depth++)
    if (starts[depth] === start) return true;
  return false;
}

function isCollection(value: object): boolean {
  return (
    inherits(mapPrototype, value) ||
    inherits(setPrototype, value) ||
    inherits(weakMapPrototype, value) ||
    inherits(weakSetPrototype, value)
  );
}

/** What a driver or a callback made is handed in too, with all that it holds. */
function handIn(value: unknown): void {
  const waiting = bare([value]);
  for (let at = 0; at < waiting.length; at++) {
    const object = waiting[at];
    if (!isObject(object) || setHas(handedIn, object)) continue;
    setAdd(handedIn, object);
    const names = keys(object);
    for (let index = 0; index < names.length; index++)
      waiting[waiting.length] = getOwnPropertyDescriptor(object, names[index]!)?.value;
  }
}

/** What watched code calls, beside the meter's own. */
Object.assign(meter, {
  resumed,
  entered(start: number, name: string): void {
    resumed(start, name);
    see('call', start);
    if (watch.deed === 'recursion' && bans.enforced && isRunning(start)) see('recursion', start);
  },
  looped: (offset: number): void => see('loop', offset),
  used(value: unknown, offset: number): unknown {
    if (!isObject(value) || setHas(handedIn, value)) return value;
    if (isArray(value) || isView(value)) see('array', offset);
    else if (watch.deed === 'collection' && isCollection(value)) see('collection', offset);
    return value;
  },
});

export default createRuntime({
  prepare(runner, plan) {
    watch = plan.watch!;
    if (watch.deed === 'array' || watch.deed === 'collection') authorsCode.onHand = handIn;
    runner.onInput = ({ exposed }) => {
      handedIn = new BuiltinSet();
      for (let index = 0; index < exposed.length; index++) setAdd(handedIn, exposed[index]);
    };
  },
});
