import type { Type, ValueOf } from './types.ts';

/** The arguments as code is handed them, with each callback as a function. */
type Handed<Types extends Record<string, Type>> = {
  [Name in keyof Types]: 'handed' extends keyof Types[Name]
    ? NonNullable<Types[Name]['handed' & keyof Types[Name]]>
    : ValueOf<Types[Name]>;
};

/** What the student wrote, which may be anything. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a driver passes on what it is given, unchecked
type Code = Record<string, any>;

export interface DriverTools<Shows extends Record<string, Type>> {
  /** The student's `exports`. */
  code: Code;
  /** The same from a new instance of the module, which shares nothing. One with a name lasts for the group. */
  fresh: (name?: string) => Code;
  /** Puts a value, as it is now, in the report, and gives it back. It must be of its type in `shows`. */
  show: <Value>(name: keyof Shows & string, value: Value) => Value;
}

export interface Driven<Parameters extends Record<string, Type>, Shows extends Record<string, Type>> {
  /** The functions and classes that students write for `drive`. */
  exports?: string[];
  /** The types of the values that `drive` shows. */
  shows?: Shows;
  /** Is called in place of a function of the student's, and gives the answer. It may use nothing else of exercise.ts. */
  drive?: (input: NoInfer<Handed<Parameters>>, tools: NoInfer<DriverTools<Shows>>) => unknown;
}
