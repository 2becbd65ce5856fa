import type { Plan } from '../../shared/protocol/orders.ts';
import { nodeSpecsIn } from '../../shared/structures/own-classes.ts';
import { isObject, type Fields } from '../../shared/values/fields.ts';
import { fieldsOf } from './fields.ts';

const MAX_LENGTH = 120;
const MAX_ITEMS = 12;

/** The fields by which a node is named. The exercise's own come first. */
const valueFields = ['val', 'key'];

export function isNodeOf({ nodeFields, signature }: Plan): (value: unknown) => value is Fields {
  const own = nodeSpecsIn(signature).flatMap(({ fields }) => fields);
  for (const { name, role } of own)
    if (role === 'value' && !valueFields.includes(name)) valueFields.unshift(name);
  // Much else has a `value` or a `size`.
  const vague = [
    'value',
    ...own.flatMap(({ name, role }) => (/^(extra|height|size)$/.test(role) ? name : [])),
  ];
  const telling = nodeFields.filter((field) => !vague.includes(field));
  return (value): value is Fields =>
    isObject(value) && !Array.isArray(value) && telling.some((field) => field in value);
}

/** A value in one short line. A node is only named, since the drawing shows the rest. */
export function brief(value: unknown, isNode: (value: unknown) => boolean): string {
  function list(items: Iterable<unknown>, show: (item: never) => string): string {
    const shown: string[] = [];
    for (const item of items)
      if (shown.push(shown.length < MAX_ITEMS ? show(item as never) : '…') > MAX_ITEMS) break;
    return shown.join(', ');
  }

  function show(item: unknown, depth: number): string {
    const part = (inner: unknown): string => show(inner, depth + 1);
    if (typeof item === 'string') return JSON.stringify(item.slice(0, MAX_LENGTH));
    if (typeof item === 'function') return 'a function';
    if (!isObject(item)) return String(item);
    if (depth > 2) return '…';
    if (isNode(item)) {
      const field = valueFields.find((name) => name in item);
      return field ? `node ${part(item[field])}` : 'a node';
    }
    if (Array.isArray(item)) return `[${list(item, part)}]`;
    if (item instanceof Set) return `Set {${list(item, part)}}`;
    if (item instanceof Map)
      return `Map {${list(item, ([key, held]: unknown[]) => `${part(key)} → ${part(held)}`)}}`;
    return `{ ${list(fieldsOf(item, MAX_ITEMS + 1), ([key, held]: [string, unknown]) => `${key}: ${part(held)}`)} }`;
  }

  const text = show(value, 0);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
