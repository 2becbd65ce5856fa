import { portable } from '../../kit/callbacks.ts';
import type { ClassExercise, FunctionExercise, FunctionSettings } from '../../kit/definition.ts';
import { exceptionNames } from '../../kit/exceptions.ts';
import type { JestExercise } from '../../kit/jest.ts';
import type { Operation } from '../../kit/operations.ts';
import type { Type } from '../../kit/types.ts';
import type { Callable, Signature } from '../../shared/exercise-version.ts';
import type { Fields } from '../../shared/values/fields.ts';
import type { Json, Parameter } from '../../shared/values/type-spec.ts';

type Types = Record<string, Type>;

export type OneFunction = FunctionSettings<Types, Type, Types>;
export type FunctionDefinition = FunctionExercise<Types, Type> & { kind: 'function' };
export type ModuleDefinition = Omit<FunctionDefinition, keyof OneFunction | 'kind' | 'name'> & {
  kind: 'module';
  functions: Record<string, OneFunction>;
};
export type ClassDefinition = ClassExercise<Record<string, Operation>, Types, Fields | undefined> & {
  kind: 'class';
};

/** As the author wrote it. It is validated outside, so until then any part may be missing. */
export type Definition = FunctionDefinition | ModuleDefinition | ClassDefinition;

export type SpecDefinition = JestExercise & { kind: 'spec' };

function parametersOf(types: Types = {}): Parameter[] {
  return Object.entries(types).map(([name, type]) => ({ name, type: type?.spec }));
}

function callableOf(
  name: string,
  { parameters, returns, throws, exports, shows, drive }: OneFunction,
): Callable {
  return {
    name,
    parameters: parametersOf(parameters),
    returns: returns?.spec,
    throws: exceptionNames(throws),
    driver: drive && { ...portable('`drive`', drive), exports: exports!, shows: parametersOf(shows) },
  };
}

function deriveSignature(definition: Definition): Signature {
  if (definition.kind === 'function') return { kind: 'function', ...callableOf(definition.name, definition) };
  if (definition.kind === 'module') {
    const functions = Object.entries(definition.functions).map(([name, each]) => ({
      ...callableOf(name, each),
      demands: each.demands ?? [],
      hasChecker: typeof each.check === 'function',
    }));
    return { kind: 'function', functions, ...functions[0]! };
  }
  const { name } = definition;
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

const signatures = new WeakMap<Definition, Signature>();

export function signatureOf(definition: Definition): Signature {
  if (!signatures.has(definition)) signatures.set(definition, deriveSignature(definition));
  return signatures.get(definition)!;
}

/** The function of that name, which an input has last, or the only one. */
export function functionOf(
  definition: FunctionDefinition | ModuleDefinition,
  name: unknown,
): OneFunction | undefined {
  return definition.kind === 'function' ? definition : definition.functions[name as string];
}

/** From a case as the author writes it to an argument list. A missing argument is left out, to be reported. */
export function toInput(definition: Definition, written: unknown): Json[] {
  if (definition.kind === 'class') return written as Json[];
  const given = (written ?? {}) as Record<string, Json | undefined>;
  const values = Object.keys(functionOf(definition, given.call)?.parameters ?? {}).map((name) => given[name]);
  if (definition.kind === 'module') values.push(given.call ?? null);
  return values.filter((value) => value !== undefined);
}

export function byName(parameters: Types | undefined, values: unknown[]): Fields {
  return Object.fromEntries(Object.keys(parameters ?? {}).map((name, index) => [name, values[index]]));
}

/** What `requires`, `traits` and `budgets` are handed for a call with these values. */
export function liveCall(definition: FunctionDefinition | ModuleDefinition, values: unknown[]): Fields {
  const call = values.at(-1);
  const given = byName(functionOf(definition, call)!.parameters, values);
  return definition.kind === 'module' ? { call, ...given } : given;
}
