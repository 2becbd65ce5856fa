import { bare, defineProperty } from '../intrinsics.ts';
import { isObject, type Fields } from '../values/fields.ts';
import type { NodeField, NodeSpec, StructureSpec } from '../values/type-spec.ts';
import { nodeClasses } from './classes.ts';

export type NodeClass = new (...values: unknown[]) => object;

/** In a snapshot, this begins the type of an author's node, whose name may also be that of a standard class. */
const OWN = '@';

const classes: Record<string, NodeClass | undefined> = bare({ ...nodeClasses });
const types = new Map<unknown, string>(Object.entries(nodeClasses).map(([type, made]) => [made, type]));

export function snapshotTypeOf(spec: NodeSpec): string {
  return OWN + (spec.classes[0] ?? '');
}

export function setClass(type: string, made: NodeClass): NodeClass {
  types.set((classes[type] = made), type);
  return made;
}

/** The class of the nodes of that type. Only a student's code needs more of an author's class than its identity. */
export function classOf(type: string): NodeClass | undefined {
  return classes[type] ?? (type[0] === OWN ? setClass(type, class {}) : undefined);
}

export function typeOfObject(object: object): string {
  return types.get(object.constructor) ?? 'Object';
}

/** Every type in a signature, however deep, that is made of an author's own nodes. */
export function linkedTypesIn(part: unknown): StructureSpec[] {
  if (!isObject(part)) return [];
  if (typeof part.structure === 'string' && isObject(part.node)) return [part as unknown as StructureSpec];
  return Object.values(part).flatMap(linkedTypesIn);
}

export function nodeSpecsIn(signature: object): NodeSpec[] {
  return linkedTypesIn(signature).map(({ node }) => node!);
}

export function classNamesIn(signature: object): string[] {
  return [...new Set(nodeSpecsIn(signature).flatMap((spec) => spec.classes))];
}

/** What a field holds when the constructor is not given it. */
export function initialValue(field: NodeField): unknown {
  if (field.role === 'extra') return field.initial;
  if (field.role === 'height') return field.leaf;
  return field.role === 'size' ? 1 : field.role === 'value' ? 0 : field.role === 'children' ? [] : null;
}

/** The class as a student's code gets it. Its constructor runs beside that code, so it calls no built-in. */
export function makeClass({ classes: [name = 'Object'], fields }: NodeSpec): NodeClass {
  const made = class {
    constructor(...values: unknown[]) {
      for (let index = 0; index < fields.length; index++) {
        const given = index < values.length ? values[index] : undefined;
        (this as Fields)[fields[index]!.name] = given === undefined ? initialValue(fields[index]!) : given;
      }
    }
  };
  // A student's class of the same name becomes its parent, and the accessors of that would not work on these nodes.
  for (const field of fields)
    defineProperty(made.prototype, field.name, { writable: true, configurable: true });
  return defineProperty(made, 'name', { value: name });
}
