import { bare } from '../../shared/intrinsics.ts';
import { HOOKS, type PortableHooks } from '../../shared/protocol/portable.ts';
import { meter } from '../meter.ts';
import type { Entry } from './load.ts';

/** Taken before the globals lose it. */
const BuiltinFunction = Function;
/** For the calls and loop turns of the author's code in one case, which cost the student nothing. */
const AUTHORS_STEPS = 10_000_000;

interface Running {
  /** The student's code counts its calls, so at any other depth it is that which runs. */
  depth: number;
  /** The words of its source. */
  mentions: Record<string, true>;
}

let running: Running | undefined;
let stepsLeft = 0;

/** The author's driver and callbacks, as they run beside the student's code. */
export const authorsCode = {
  /** Told of each value that may pass from them to the student's code. */
  onHand: undefined as ((value: unknown) => void) | undefined,

  beginCase(): void {
    running = undefined;
    stepsLeft = AUTHORS_STEPS;
  },

  /** Whether it is they who call this built-in. One that they never name was slipped in by the student. */
  calls(builtin: string | undefined): boolean {
    return running?.depth === meter.depth && (builtin === undefined || builtin in running.mentions);
  },

  /** For a call of what the student exported, which may be a built-in itself. */
  standAside<T>(call: () => T): T {
    const outer = running;
    running = undefined;
    try {
      return call();
    } finally {
      running = outer;
    }
  },
};

function turn(): void {
  if (--stepsLeft < 0 || meter.stop) meter.trip();
}

/** Makes a function of the author's again. Call it before any submitted code runs. */
export function compilePortable(code: string): Entry {
  const mentions = bare(Object.fromEntries(code.split(/\W+/).map((word) => [word, true] as const)));
  const hooks: PortableHooks = {
    enter() {
      turn();
      const outer = running;
      running = { depth: meter.depth, mentions };
      return outer;
    },
    leave: (outer) => void (running = outer as Running | undefined),
    turn,
    caught() {
      turn();
      if (running) meter.depth = running.depth;
    },
    hand: (value) => (authorsCode.onHand?.(value), value),
  };
  return (new BuiltinFunction(HOOKS, `"use strict";return (${code}\n)`) as (given: PortableHooks) => Entry)(
    hooks,
  );
}
