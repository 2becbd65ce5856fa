import { bare, slice } from '../shared/intrinsics.ts';
import { limits } from '../shared/limits.ts';
import type { Stop } from '../shared/protocol/stop.ts';
import type { Verdict } from '../shared/result.ts';

/** Throwing and catching cost far more time than a step, so an endless loop of throws must use up its budget sooner. */
const STEPS_PER_THROW = 20;
const STACK_OVERFLOW = 'Maximum call stack size exceeded';
const outOfMemory: Record<string, true> = bare({
  'Invalid string length': true,
  'Array buffer allocation failed': true,
  'Maximum BigInt size exceeded': true,
  'Map maximum size exceeded': true,
  'Set maximum size exceeded': true,
} as const);

const halted: Error = Object.freeze(bare(new Error()));
const toText = String;
const BuiltinRangeError = RangeError;

/** What compiled code counts with. Its name in that code is one that the source does not use. */
class Meter {
  fuel = 0;
  depth = 0;
  /** How many items built-ins may still go through before each costs a step, where they are charged at all. */
  freeItems = 0;
  /** Once set, every call, loop turn, `catch` and `finally` throws, until `start`. */
  stop: Stop | undefined = undefined;
  #lastThrown: unknown;
  #lastThrownAt: number | undefined;

  start(steps: number): void {
    this.fuel = steps;
    this.depth = 0;
    this.stop = this.#lastThrown = this.#lastThrownAt = undefined;
  }

  halt(verdict: Verdict, message: string, offset?: number, stack?: string): never {
    this.stop ??= bare({ verdict, message, offset, stack });
    this.fuel = -1;
    throw halted;
  }

  trip(offset?: number): never {
    this.halt(this.depth > limits.callDepth ? 'depth-limit' : 'step-limit', '', offset);
  }

  caught(error: unknown, depth: number, offset: number): void {
    this.depth = depth + 1;
    if ((this.fuel -= STEPS_PER_THROW) < 0) this.trip(offset);
    // Where the native stack ends varies by machine, so a program must not carry on from there.
    if (error instanceof BuiltinRangeError && error.message === STACK_OVERFLOW)
      this.halt('depth-limit', '', offset);
  }

  /** Remembers where a value was thrown, since only an Error knows that itself. */
  throwing(value: unknown, offset: number): unknown {
    this.fuel -= STEPS_PER_THROW;
    this.#lastThrownAt = offset;
    return (this.#lastThrown = value);
  }

  /** Reading a thrown value may run its getters, which are metered like any other code. */
  explain(thrown: unknown): Stop {
    if (this.stop) return this.stop;
    const offset = thrown === this.#lastThrown ? this.#lastThrownAt : undefined;
    this.depth = 0;
    let described: Stop;
    try {
      described = describe(thrown, offset);
    } catch {
      described = { verdict: 'runtime-error', message: 'A value was thrown that cannot be read.', offset };
    }
    return this.stop ?? bare(described);
  }
}

function describe(thrown: unknown, offset: number | undefined): Stop {
  const { name, message, stack } = (
    typeof thrown === 'object' && thrown !== null ? thrown : {}
  ) as Partial<Error>;
  if (typeof message !== 'string') {
    return {
      verdict: 'runtime-error',
      message: `This value was thrown: ${slice(toText(thrown), 0, 300)}`,
      offset,
    };
  }
  const isRangeError = name === 'RangeError';
  const where = typeof stack === 'string' ? slice(stack, -1500) : undefined;
  if (isRangeError && (message === STACK_OVERFLOW || outOfMemory[message])) {
    // The frame in which the native stack ran out differs between machines, so none is named.
    return { verdict: message === STACK_OVERFLOW ? 'depth-limit' : 'memory-limit', message: '' };
  }
  const title = typeof name === 'string' ? slice(name, 0, 50) : 'Error';
  return { verdict: 'runtime-error', message: `${title}: ${slice(message, 0, 300)}`, offset, stack: where };
}

export const meter = new Meter();
