// What callbacks, drivers and the functions of a module must keep to.
import { callablesOf, callbacksOf } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { isObject } from '../../shared/values/fields.ts';

/** A typed input would take these for values. */
const LITERALS = ['true', 'false', 'null', 'undefined', 'NaN', 'Infinity'];

function callbacksIn(part: unknown): number {
  if (!isObject(part)) return 0;
  return part.kind === 'callback'
    ? 1
    : Object.values(part).reduce<number>((sum, each) => sum + callbacksIn(each), 0);
}

export function callProblem(signature: Signature): string | undefined {
  const callbacks = callbacksOf(signature);
  if (callbacksIn([callablesOf(signature), signature.kind === 'class' && signature.state]) > callbacks.length)
    return 'a callback can only be a whole argument, not a part of one or an answer';
  const literal = callbacks
    .flatMap(({ choices }) => Object.keys(choices))
    .find((name) => LITERALS.includes(name));
  if (literal) return `a callback cannot be named ${literal}`;
  const functions = (signature.kind === 'function' && signature.functions) || [];
  return functions.some(({ parameters }) => parameters.some(({ name }) => name === 'call'))
    ? 'a parameter cannot be named call, which is where a case names its function'
    : undefined;
}
