/**
 * One value. A whole number n is written 2n, and a reference to object i is written 2i + 1, which keeps a
 * structure of thousands of nodes in one flat array that parses quickly. Other JSON values stand for themselves.
 */
export type Cell = null | boolean | string | number | Special;

/** What JSON cannot say. `opaque` is something that is only named, such as a function. */
export type Special = ['undefined'] | ['number' | 'bigint' | 'opaque', string];

/** `Array`, `Map` or `Set` alone; or a class name (`Object` for any other) and then its keys. */
export type Shape = [type: string, ...keys: string[]];

/**
 * Objects by shape and identity. Inputs go into an isolate in this form and answers come out in it; an answer
 * numbers its new objects on from those that were handed in. Stored exercise versions hold snapshots.
 */
export type Snapshot = [
  roots: Cell[],
  shapes: Shape[],
  /** The handed-in objects that changed. Their rows come first. */
  changed: number[],
  /** For each object its shape's index, its count of cells, and the cells. A Map has keys and values in turn. */
  rows: Cell[],
];

/** In the place of the snapshot of a class's state after an operation: it is as it last was, or was not looked at. */
export const UNCHANGED = 0;
export const NOT_SEEN = 1;
