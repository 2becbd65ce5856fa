import { bare, getPrototypeOf, hasOwn } from '../../shared/intrinsics.ts';
import { tooLarge } from '../../shared/snapshot/write.ts';
import { isObject } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';

const MAX_ANCESTORS = 50;

const builtinPrototypes: Record<string, object | undefined> = bare(
  Object.fromEntries(
    [Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map(
      ({ name, prototype }) => [name, prototype],
    ),
  ),
);

/** A built-in class is known by identity, and one that students declare by its name. */
function isPrototypeOfClass(prototype: object, name: string): boolean {
  if (builtinPrototypes[name]) return prototype === builtinPrototypes[name];
  return hasOwn(prototype, 'constructor') && prototype.constructor?.name === name;
}

/** Those of the `expected` classes that `thrown` is of, the nearest first. Throws it on when there are none. */
export function classesOf(thrown: unknown, expected: string[] | undefined): string[] {
  if (!expected || thrown === tooLarge || !isObject(thrown)) throw thrown;
  // A stack overflow is a RangeError too, and no answer.
  const { verdict, offset } = meter.explain(thrown);
  if (verdict !== 'runtime-error') throw thrown as unknown;
  // Reading a field of null is a crash, even where any Error will do.
  const generations = offset === undefined ? 1 : MAX_ANCESTORS;
  const classes: string[] = bare([]);
  let prototype = getPrototypeOf(thrown) as object | null;
  for (let count = 0; prototype && count < generations; count++) {
    for (let index = 0; index < expected.length; index++)
      if (isPrototypeOfClass(prototype, expected[index]!)) classes[classes.length] = expected[index]!;
    prototype = getPrototypeOf(prototype) as object | null;
  }
  if (classes.length === 0) throw thrown as unknown;
  return classes;
}
