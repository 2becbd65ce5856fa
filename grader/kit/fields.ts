import type { Colour, FieldSpec, Json, TypeSpec } from '../shared/values/type-spec.ts';

/** One field of a node. `Role` says what it is for, and `Value` is what it holds where that is no node. */
export interface Field<Role extends string = string, Value = unknown, Written = unknown> {
  readonly spec: FieldSpec;
  /** The type of the node's value. */
  readonly of?: TypeSpec;
  /** For the type checker only. */
  readonly forms?: { role: Role; value: Value; written: Written };
}

interface Typed<Value, Written> {
  readonly spec: TypeSpec;
  readonly forms?: { value: Value; written: Written };
}

type Forms<F extends Field> = NonNullable<F['forms']>;
type WithRole<Fields extends Record<string, Field>, Role> = Extract<
  Forms<Fields[keyof Fields]>,
  { role: Role }
>;

export type NodeOf<Fields extends Record<string, Field>> = {
  [Name in keyof Fields]: Forms<Fields[Name]>['role'] extends 'children'
    ? NodeOf<Fields>[]
    : Forms<Fields[Name]>['role'] extends 'branch' | 'next' | 'back' | 'link'
      ? NodeOf<Fields> | null
      : Forms<Fields[Name]>['value'];
};

export type WrittenNodes<Fields extends Record<string, Field>> = (
  | (WithRole<Fields, 'value'> extends { written: infer Written } ? Written : never)
  | ([WithRole<Fields, 'extra' | 'link'>] extends [never] ? never : unknown[])
  | ([WithRole<Fields, 'next'>] extends [never] ? null : never)
)[];

/** The fields of a node, for `t.linked`. */
export const field = {
  /** What the node holds, and is drawn with. Default: a number. */
  value: <V = number, W = number>(of?: Typed<V, W>): Field<'value', NoInfer<V>, NoInfer<W>> => ({
    spec: { role: 'value' },
    ...(of && { of: of.spec }),
  }),
  left: (): Field<'branch'> => ({ spec: { role: 'left' } }),
  right: (): Field<'branch'> => ({ spec: { role: 'right' } }),
  next: (): Field<'next'> => ({ spec: { role: 'next' } }),
  children: (): Field<'children'> => ({ spec: { role: 'children' } }),
  /** The parent, or the node before. It must be right in an answer. */
  back: (): Field<'back'> => ({ spec: { role: 'back' } }),
  /** A further link, to any node of the structure or to null. It is written as that node's index. */
  link: (): Field<'link'> => ({ spec: { role: 'link' } }),
  /** The height of the subtree; that of a `leaf` is 1 by default. Inputs get it, and it must be right in an answer. */
  height: (options?: { leaf?: number }): Field<'measure', number> => ({
    spec: { role: 'height', leaf: options?.leaf ?? 1 },
  }),
  /** The number of nodes in the subtree. Inputs get it, and it must be right in an answer. */
  size: (): Field<'measure', number> => ({ spec: { role: 'size' } }),
  /** Any other field. It is drawn under the node, or by `colours` such as `{ true: 'red', false: 'black' }`. */
  extra: <V, W>(
    type: Typed<V, W>,
    options: { default: NoInfer<W>; colours?: Record<string, Colour> },
  ): Field<'extra', V, W> => ({
    spec: { role: 'extra', type: type?.spec, initial: options?.default as Json, colours: options?.colours },
  }),
};

const described: Record<string, Field>[] = [];

export function noteFields(fields: Record<string, Field>): void {
  described.push(fields);
}

/** What this node calls the field of that role, so that the kit's walks go by the author's names. */
export function nameOfField(node: object | null, role: FieldSpec['role']): string {
  const names = described.flatMap((fields) =>
    Object.keys(fields).filter((name) => fields[name]?.spec?.role === role),
  );
  return names.find((name) => node && name in node) ?? (role === 'value' ? 'val' : role);
}
