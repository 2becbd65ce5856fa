import { typeOfObject } from '../structures/own-classes.ts';
import type { Snapshot } from './format.ts';
import { revive } from './revive.ts';
import { SnapshotWriter } from './write.ts';

const writer = new SnapshotWriter({ nodeFields: [], typeOf: typeOfObject });

/** The snapshot of an input, and how many objects it holds. */
export function pack(values: unknown[]): { packed: string; objectCount: number } {
  writer.begin(Infinity, [], false);
  for (const value of values) writer.add(value);
  return { packed: writer.finish(), objectCount: writer.objects.length };
}

export interface Unpacked {
  roots: unknown[];
  objects: object[];
}

/** Revives a snapshot into ordinary arrays, for code that does not share an isolate with a submission. */
export function unpack(snapshot: string | Snapshot, handed: object[] = []): Unpacked {
  const parsed = typeof snapshot === 'string' ? (JSON.parse(snapshot) as Snapshot) : snapshot;
  const { roots, objects } = revive(parsed, { handed });
  return { roots: Array.from(roots), objects: Array.from(objects) };
}
