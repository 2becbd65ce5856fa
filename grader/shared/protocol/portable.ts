import type { Portable } from '../values/type-spec.ts';

/** What the compiler writes after `PORTABLE_MARK`, in a comment inside a function of an exercise.ts. */
export interface PortableSource extends Portable {
  /** A name that it takes from the rest of the file, and so would lack. */
  borrows?: string;
}

export const PORTABLE_MARK = 'portable:';

/** What portable code calls, under the name `HOOKS`. Stored exercise versions hold such code. */
export interface PortableHooks {
  /** One of its functions begins. What this gives goes to `leave`. */
  enter(): unknown;
  leave(outer: unknown): void;
  turn(): void;
  caught(): void;
  /** Wraps each argument and each returned value. */
  hand<T>(value: T): T;
}

export const HOOKS = '$tgAuthor';
