import type { Stop } from '../../shared/protocol/stop.ts';
import { output } from '../console.ts';
import { resetGlobals } from '../globals.ts';
import { meter } from '../meter.ts';
import { bans } from './banned.ts';
import type { Entries } from './load.ts';
import type { Unsealed } from './seal.ts';

// The built-ins are sealed by the time any of this runs, so it may use them freely.

const STUCK = 'Locking the global object, a node class or a property of them';

/** What one instance has left outside its own variables. */
interface Traces {
  objects: { prototype: object | null; added: [PropertyKey, PropertyDescriptor][] }[];
  extensions: unknown[];
}

/** Work in the middle of a case that costs it no step, breaks no rule and prints nothing. */
function outsideTheCase<T>(work: () => T): T {
  if (meter.stop) meter.trip();
  const [{ fuel, depth, freeItems }, { enforced }, { listening }] = [meter, bans, output];
  bans.enforced = output.listening = false;
  meter.freeItems = Infinity;
  try {
    return work();
  } finally {
    if (!meter.stop) Object.assign(meter, { fuel, depth, freeItems });
    [bans.enforced, output.listening] = [enforced, listening];
  }
}

/** Instances of the submitted module that share nothing. One is current, and only its traces are in place. */
export class Instances {
  /** Told which instance runs next; of none, while one loads. */
  readonly onSwitch: ((instance: Entries | undefined) => void) | undefined;
  readonly #unsealed: Unsealed;
  readonly #clean: { prototype: object | null; keys: Set<PropertyKey> }[];
  readonly #traces = new WeakMap<Entries, Traces>();
  readonly #named = new Map<string, Entries>();
  #current: Entries | undefined;
  #loadFirst: (() => Entries | Stop) | undefined;

  constructor(unsealed: Unsealed, onSwitch: Instances['onSwitch']) {
    this.onSwitch = onSwitch;
    this.#unsealed = unsealed;
    this.#clean = unsealed.objects.map((object) => ({
      prototype: Reflect.getPrototypeOf(object),
      keys: new Set(Reflect.ownKeys(object)),
    }));
  }

  /** Starts again with one instance. Any others are made with `load` too. */
  begin(load: () => Entries | Stop): Entries | Stop {
    this.#named.clear();
    this.#loadFirst = load;
    return this.#load();
  }

  /** A further instance, in the middle of a case. One with a name is kept until `begin`. */
  fresh(name: string | undefined): Entries {
    return outsideTheCase(() => {
      const loaded = (name === undefined ? undefined : this.#named.get(name)) ?? this.#load();
      if (!('found' in loaded))
        return meter.halt(loaded.verdict, loaded.message, loaded.offset, loaded.stack);
      if (name !== undefined) this.#named.set(name, loaded);
      return loaded;
    });
  }

  turnTo(instance: Entries): void {
    if (instance !== this.#current) outsideTheCase(() => this.#bringBack(instance));
  }

  #bringBack(instance: Entries): void {
    if (!this.#putAway()) meter.halt('rule-broken', STUCK);
    const { objects, extensions } = this.#traces.get(instance)!;
    this.#unsealed.objects.forEach((object, index) => {
      Reflect.setPrototypeOf(object, objects[index]!.prototype);
      for (const [key, property] of objects[index]!.added) Reflect.defineProperty(object, key, property);
    });
    Object.assign(this.#unsealed.extensions, extensions);
    this.#current = instance;
    this.onSwitch?.(instance);
  }

  #load(): Entries | Stop {
    if (!this.#putAway()) return { verdict: 'rule-broken', message: STUCK };
    this.onSwitch?.(undefined);
    const loaded = this.#loadFirst!();
    if (!('found' in loaded)) return loaded;
    this.#current = loaded;
    this.onSwitch?.(loaded);
    return loaded;
  }

  /** Whether all of the current instance's traces could be taken away. */
  #putAway(): boolean {
    let isClean = true;
    const objects = this.#unsealed.objects.map((object, index): Traces['objects'][number] => {
      const clean = this.#clean[index]!;
      const prototype = Reflect.getPrototypeOf(object);
      const added = Reflect.ownKeys(object)
        .filter((key) => !clean.keys.has(key))
        .map((key): [PropertyKey, PropertyDescriptor] => [
          key,
          Reflect.getOwnPropertyDescriptor(object, key)!,
        ]);
      for (const [key] of added) if (!Reflect.deleteProperty(object, key)) isClean = false;
      if (!Reflect.isExtensible(object) || !Reflect.setPrototypeOf(object, clean.prototype)) isClean = false;
      return { prototype, added };
    });
    const { extensions } = this.#unsealed;
    if (this.#current) this.#traces.set(this.#current, { objects, extensions: [...extensions] });
    this.#current = undefined;
    extensions.fill(undefined);
    resetGlobals();
    // `RegExp.$1` and its kin remember the last match.
    /(?:)/.exec('');
    return isClean;
  }
}
