import type { Fields } from '../../shared/values/fields.ts';

/** Gives the `#private` fields that one class declares, or nothing for an object of another class. */
export type PrivateReader = (object: object) => [name: string, value: unknown][];

/** By where the class stands in the code. A class that is declared in a function has its newest. */
export const privateReaders = new Map<number, PrivateReader>();

/** An object's own fields, the private ones too. */
export function fieldsOf(object: object, most: number): [name: string, value: unknown][] {
  if (ArrayBuffer.isView(object)) return Object.entries((object as Uint8Array).slice?.(0, most) ?? {});
  const fields = Object.keys(object)
    .slice(0, most)
    .map((name): [string, unknown] => [name, (object as Fields)[name]]);
  for (const read of privateReaders.values()) fields.push(...read(object));
  return fields.slice(0, most);
}
