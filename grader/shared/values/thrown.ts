import { isObject } from './fields.ts';
import type { Json } from './type-spec.ts';

/** No record has this key, since it is no name. */
const THROWS = '(throws)';

/** The notation of a call that ends in an exception of this class. */
export function throwing(name: string): Json {
  return { [THROWS]: name };
}

export function thrownClass(notation: Json | undefined): string | undefined {
  const name = isObject(notation) && !Array.isArray(notation) ? notation[THROWS] : undefined;
  return typeof name === 'string' ? name : undefined;
}
