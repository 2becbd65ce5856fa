/** Slips that can be seen while code runs. Right code shows some too, so alone they prove nothing. */
export const signs = [
  'orders an object',
  'equates an object',
  'loses a result',
  'assigns in vain',
  'goes through nothing',
] as const;

export type Sign = (typeof signs)[number];

/** A `peek` is a read with `?.`, and to `unpack` is to destructure. */
export const fieldUses = ['read', 'peek', 'write', 'call', 'unpack'] as const;

export type FieldUse = (typeof fieldUses)[number];

/** A place where code uses a field of `owner`, which is an expression of the source. */
export interface FieldSite {
  line: number;
  owner: string;
  /** Empty where the field is computed or unpacked. */
  name: string;
  use: FieldUse;
}

/** How a variable went in the last turns of a loop, or the deepest calls of a recursion. */
export interface Course {
  name: string;
  kind: 'stays' | 'comes back' | 'moves';
  last: string;
}

/** What a probed run saw. */
export interface Observations {
  /** The last use of a field of null or undefined. */
  missing?: FieldSite & { value: 'null' | 'undefined' };
  /** The first use of each name that its object did not have, with the names that it had. */
  absent: (FieldSite & { names: string[]; isEverThere: boolean })[];
  /** The run was stopped in this recursion, at the place of the call. */
  recursion?: { name: string; isDirect: boolean; courses: Course[] };
  /** The loop in which the steps ran out. */
  loop?: { line: number; turns: number; courses: Course[] };
  /** Of the calls on a node that one caller made twice with the same arguments, the one made most often in all. */
  repeat?: { name: string; node: string; calls: number; firstLine: number; line: number };
  signs: Sign[];
}
