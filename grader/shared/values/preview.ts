import { isObject } from './fields.ts';
import type { Json } from './type-spec.ts';

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Any revived value in a few words, for a message. */
export function preview(value: unknown): string {
  if (typeof value === 'string') return cut(JSON.stringify(value), 40);
  if (typeof value === 'symbol') return cut(value.description ?? '', 40);
  if (typeof value === 'bigint') return cut(`${value}n`, 40);
  if (!isObject(value)) return String(value);
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (value instanceof Map || value instanceof Set) return value instanceof Map ? 'a Map' : 'a Set';
  return 'val' in value && !isObject(value.val) ? `the node ${preview(value.val)}` : 'an object';
}

/** A node's value as it is written in a drawing. */
export function labelOf(value: unknown): string {
  if (typeof value === 'string') return cut(value, 40);
  if (!isObject(value) || 'val' in value) return isObject(value) ? 'a node' : preview(value);
  return cut(
    Object.values(value)
      .slice(0, 4)
      .map((part) => (typeof part === 'string' ? part : preview(part)))
      .join(' '),
    40,
  );
}

/** JSON with the spaces that people type. */
export function formatJson(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(formatJson).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${formatJson(field)}`);
  return `{ ${fields.join(', ')} }`;
}
