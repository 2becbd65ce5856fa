import type { ReplayFrame, ReplayStep, ReplayVariable } from '../replay.ts';

/** The exercise's nodes at one step: a snapshot whose roots are the structures and then the pointed-at nodes. */
export interface RecordedScene {
  snapshot: string;
  /** The lasting id of each of the snapshot's objects. */
  ids: number[];
  pointedCount: number;
  /** The ids of the nodes that the arguments, or the fields of the object under test, hold. */
  held: number[];
  /** As a function that makes a structure returns: the ids of the nodes that its answer holds. */
  answer?: number[];
}

/** An object that the student's code made. */
export interface RecordedObject {
  id: number;
  /** `Array`, `Map`, `Set`, `Object` or the name of its class. */
  type: string;
  /** A number is the id of another object. Other numbers are written as text. */
  entries: [key: string, held: number | string | boolean | null][];
  /** Of an array, whose empty places have no entry. */
  length?: number;
}

/** The student's own objects at one step. */
export interface RecordedHeap {
  /** Indexes into `objects`. */
  objects: number[];
  /** The id of the object under test. */
  subject?: number;
  /** The ids of those that variables hold. */
  pointed: number[];
}

/** `object` is the id of the student's own object that it holds, which may turn out to be a node. */
export type RecordedVariable = ReplayVariable & { object?: number };

export interface Recording {
  steps: (ReplayStep & { heap: number })[];
  frames: (Omit<ReplayFrame, 'variables'> & { variables: RecordedVariable[] })[];
  scenes: RecordedScene[];
  heaps: RecordedHeap[];
  objects: RecordedObject[];
  truncated: boolean;
}
