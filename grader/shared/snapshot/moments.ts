// Under an invariant, a class's answer ends with one root for each operation: the snapshot of the state after it.
import type { Signature } from '../exercise-version.ts';
import { settled } from '../structures/index.ts';
import { NOT_SEEN, UNCHANGED } from './format.ts';
import { unpack } from './pack.ts';
import { parseSnapshot } from './parse.ts';

type ClassSignature = Signature & { kind: 'class' };

/** The fields of the state at one moment, or undefined when the text is no snapshot. */
export function reviveState({ state }: ClassSignature, text: string): unknown[] | undefined {
  const snapshot = parseSnapshot(text, []);
  if (!snapshot) return undefined;
  const { roots } = unpack(snapshot);
  return state.map(({ type }, index) => settled(type, roots[index]));
}

/** For each operation, the snapshot of the state after it, if that was looked at. `roots` are the answer's. */
export function momentsIn(
  signature: ClassSignature,
  operationCount: number,
  roots: unknown[],
): (string | undefined)[] {
  if (!signature.hasInvariant) return [];
  const start = operationCount + signature.state.length;
  let last = '';
  return Array.from({ length: operationCount }, (_, index) => {
    const moment = roots[start + index];
    if (moment === NOT_SEEN) return undefined;
    if (moment !== UNCHANGED) last = typeof moment === 'string' ? moment : '';
    return last;
  });
}
