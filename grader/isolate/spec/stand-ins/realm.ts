// The build puts these into Jest's own modules. See scripts/build/jest-in-isolate.ts.

/** Their `globalThis`. Jest keeps its matchers there, where a submission would find them. */
export const realm = Object.create(globalThis) as typeof globalThis;

/** The class of `expect.any()` and its like. Jest itself takes any object with an `asymmetricMatch` for one. */
export const matchers: { base?: abstract new (...values: never[]) => object } = {};

export function isMatcher(value: unknown): boolean {
  return value instanceof matchers.base!;
}
