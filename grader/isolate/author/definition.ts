import type { ClassExercise, FunctionExercise } from '../../kit/definition.ts';
import type { Operation } from '../../kit/operations.ts';
import type { Type } from '../../kit/types.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import type { Fields } from '../../shared/values/fields.ts';
import type { Json, Parameter } from '../../shared/values/type-spec.ts';

type Types = Record<string, Type>;

export type FunctionDefinition = FunctionExercise<Types, Type> & { kind: 'function' };
export type ClassDefinition = ClassExercise<Record<string, Operation>, Types, Fields | undefined> & {
  kind: 'class';
};

/** As the author wrote it. It is validated outside, so until then any part may be missing. */
export type Definition = FunctionDefinition | ClassDefinition;

function parametersOf(types: Types = {}): Parameter[] {
  return Object.entries(types).map(([name, type]) => ({ name, type: type?.spec }));
}

export function signatureOf(definition: Definition): Signature {
  const { name } = definition;
  if (definition.kind === 'function') {
    return {
      kind: 'function',
      name,
      parameters: parametersOf(definition.parameters),
      returns: definition.returns?.spec,
    };
  }
  const operations = Object.entries(definition.operations ?? {}).map(
    ([key, operation]) => [key, operation?.spec] as const,
  );
  return {
    kind: 'class',
    name,
    operations: Object.fromEntries(operations),
    state: parametersOf(definition.state),
    ...(typeof definition.invariant === 'function' && { hasInvariant: true }),
  };
}

/** From a case as the author writes it to an argument list. A missing argument is left out, to be reported. */
export function toInput(definition: Definition, written: unknown): Json[] {
  if (definition.kind === 'class') return written as Json[];
  const values = Object.keys(definition.parameters ?? {}).map(
    (name) => (written as Record<string, Json> | undefined)?.[name],
  );
  return values.filter((value) => value !== undefined);
}

export function byName(parameters: Types | undefined, values: unknown[]): Fields {
  return Object.fromEntries(Object.keys(parameters ?? {}).map((name, index) => [name, values[index]]));
}
