import type { Signature } from './exercise-version.ts';

/** The top-level names that a submission must declare. */
export function entryNamesOf(signature: Signature): string[] {
  return [signature.name];
}
