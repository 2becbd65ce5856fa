/** A built-in class of exceptions, or the name of one that students declare. A subclass counts. */
export type Exception = (abstract new (...given: never[]) => Error) | string;

/** What the reference may throw. Where it does, the code must throw the same. */
export type Throws = Exception | Exception[];

/** Anything else is passed on, to be refused with the rest of the signature. */
export function exceptionNames(throws: Throws | undefined): string[] | undefined {
  if (throws === undefined) return undefined;
  return [throws].flat().map((exception) => (typeof exception === 'function' ? exception.name : exception));
}
