import type { Callable, Operation, Rules, Signature } from './exercise-version.ts';
import type { CallbackSpec, Json, TypeSpec } from './values/type-spec.ts';

/** An exercise's functions, or its class's operations. */
export function callablesOf(signature: Signature): (Callable | Operation)[] {
  return signature.kind === 'class'
    ? Object.values(signature.operations)
    : (signature.functions ?? [signature]);
}

/** The top-level names that a submission must declare. */
export function entryNamesOf(signature: Signature): string[] {
  if (signature.kind === 'class') return [signature.name];
  const names = (signature.functions ?? [signature]).flatMap(({ name, driver }) => driver?.exports ?? name);
  return [...new Set(names)];
}

/** Whether any of the author's code runs beside the student's. */
export function hasPortableCode(signature: Signature): boolean {
  return callbacksOf(signature).length > 0 || callablesOf(signature).some((each) => 'driver' in each);
}

/** Where there are several functions, the signature of the one that this input calls. */
export function signatureFor<S extends Signature>(signature: S, input: Json[]): S {
  const functions = signature.kind === 'function' ? signature.functions : undefined;
  const called = functions?.find(({ name }) => name === input.at(-1));
  return called ? ({ kind: 'function', ...called, functions } as Signature as S) : signature;
}

/** The same for a whole exercise, with the demands and the checker of that function. */
export function exerciseFor<E extends { signature: Signature; rules: Rules }>(exercise: E, input: Json[]): E {
  const signature = signatureFor(exercise.signature, input);
  if (signature === exercise.signature) return exercise;
  const { demands = [], hasChecker = false } = signature as Partial<Rules>;
  return { ...exercise, signature, rules: { ...exercise.rules, demands, hasChecker } };
}

/** The callback that an argument of this type is, unless it is left out. */
export function callbackOf(type: TypeSpec): CallbackSpec | undefined {
  if (type.kind === 'nullable' || type.kind === 'optional') return callbackOf(type.of);
  return type.kind === 'callback' ? type : undefined;
}

export function callbacksOf(signature: Signature): CallbackSpec[] {
  return callablesOf(signature).flatMap(({ parameters }) =>
    parameters.flatMap(({ type }) => callbackOf(type) ?? []),
  );
}
