import type { Json } from '../values/type-spec.ts';

export interface CheckItem {
  input: Json[];
  packed: string;
  expected: string;
  answer: string;
}

/** What is wrong with a class's state after the operation of that index. */
export interface Breach {
  afterOperation: number;
  message: string;
}

/** Sent as `{ unknownSetting }` in place of the reply to `describe` or `cut`. */
export interface UnknownSetting {
  /** What holds it, such as `groups.1.cases` or `t.number`; empty for the exercise itself. */
  place: string;
  name: string;
  known: string[];
  /** The name of the group that it is in; empty for none. */
  group: string;
  /** It is plain data, which may be only a remark of the author's. Named in `letBe`, as PLACE.NAME, it is passed over. */
  isRemark: boolean;
}

export type AuthorRequest =
  /** Its settings and its groups' inputs. `disturbed` changes what `Math.random` and the clock give. */
  | { kind: 'describe'; disturbed: boolean; letBe?: string[] }
  /** The inputs of the groups that ask for traits, which `describe` leaves out. */
  | { kind: 'cut'; disturbed: boolean; letBe?: string[] }
  /** For each input, the names of its traits. */
  | { kind: 'traits'; inputs: Json[][] }
  | { kind: 'special-traits' }
  /** An input for each size. Those with the same seed tend to have the same shape. */
  | { kind: 'generate'; orders: { seed: string; size: number }[] }
  /** For each input, the precondition that it breaks, or its budgets. */
  | { kind: 'admit'; inputs: Json[][]; withModel: boolean }
  | { kind: 'check'; items: CheckItem[] };
