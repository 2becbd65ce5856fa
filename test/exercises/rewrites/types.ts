/** Programs that are no part of an exercise, to show that it copes with code that it has not seen. */
export interface Rewrites {
  /** By mistake id: the same bug, written in another style. Each must get that hint, unless the test lists it. */
  mistakes: Record<string, string>;
  /** Bugs that no mistake describes. Each must fail, and get no hint. */
  unrelated: string[];
  /** Right answers in unusual styles. */
  right: string[];
}
