import type { Signature } from '../../shared/exercise-version.ts';
import { formatJson } from '../../shared/values/preview.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { operationOf } from './signature.ts';

export function formatValue(type: TypeSpec, value: Json): string {
  if (value === null) return type.kind === 'optional' ? 'undefined' : 'null';
  if (type.kind === 'nullable' || type.kind === 'optional') return formatValue(type.of, value);
  // JSON has no infinite number, so the notation holds its name.
  if (type.kind === 'number' && (value === 'Infinity' || value === '-Infinity')) return value;
  if (type.kind !== 'tuple' || !Array.isArray(value)) return formatJson(value);
  // A student's answer may have more items than the tuple has places.
  const items = value.map((item, index) => {
    const place = type.of[index];
    return place ? formatValue(place, item) : formatJson(item);
  });
  return `[${items.join(', ')}]`;
}

export function formatOperation(signature: Signature & { kind: 'class' }, step: Json): string {
  const [name, ...values] = step as [string, ...Json[]];
  return operationOf(signature, step).kind === 'property'
    ? name
    : `${name}(${values.map(formatJson).join(', ')})`;
}

export function formatCall(signature: Signature, input: Json[]): string {
  if (signature.kind === 'class') return input.map((step) => formatOperation(signature, step)).join('\n');
  return `${signature.name}(${input.map(formatJson).join(', ')})`;
}
