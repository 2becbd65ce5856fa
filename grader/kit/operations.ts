import type { Operation as OperationSpec } from '../shared/exercise-version.ts';
import { exceptionNames, type Throws } from './exceptions.ts';
import type { Type, WrittenOf } from './types.ts';

export interface Operation<Arguments extends unknown[] = unknown[]> {
  readonly spec: OperationSpec;
  /** For the type checker only. */
  readonly written?: Arguments;
}

/** One operation of a case: its name, then its arguments. */
export type Step<Operations extends Record<string, Operation>> = {
  [Name in keyof Operations]: NonNullable<Operations[Name]['written']> extends infer Arguments extends
    unknown[]
    ? [Name, ...Arguments]
    : never;
}[keyof Operations];

/** What can be done to an instance of a class. A method named `new` is the constructor, and comes first in a case. */
export const op = {
  /** Without `returns`, whatever it returns is ignored. */
  method: <const Parameters extends Type[]>(
    parameters: Parameters,
    returns?: Type,
    options: { throws?: Throws } = {},
  ): Operation<{ -readonly [I in keyof Parameters]: WrittenOf<Parameters[I]> }> => ({
    spec: {
      kind: 'method',
      parameters: parameters.map(({ spec }, index) => ({ name: `argument ${index + 1}`, type: spec })),
      returns: returns?.spec ?? { kind: 'nothing' },
      throws: exceptionNames(options?.throws),
    },
  }),
  /** Reads a field or a getter. */
  property: (type: Type, options: { throws?: Throws } = {}): Operation<[]> => ({
    spec: { kind: 'property', parameters: [], returns: type.spec, throws: exceptionNames(options?.throws) },
  }),
  /** Goes over the instance with `for…of`. */
  iterate: (item: Type): Operation<[]> => ({
    spec: { kind: 'iterate', parameters: [], returns: { kind: 'iterable', of: item.spec } },
  }),
  /** Two such loops that take turns, as nested loops would. The result is what each of them saw. */
  iterateTwice: (item: Type): Operation<[]> => ({
    spec: {
      kind: 'iterate-twice',
      parameters: [],
      returns: { kind: 'array', of: { kind: 'iterable', of: item.spec } },
    },
  }),
};
