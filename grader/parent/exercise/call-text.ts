import { callbackOf, signatureFor } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { formatJson } from '../../shared/values/preview.ts';
import { thrownClass } from '../../shared/values/thrown.ts';
import type { Json, Parameter, TypeSpec } from '../../shared/values/type-spec.ts';
import { operationOf } from './signature.ts';

export function formatValue(type: TypeSpec, value: Json): string {
  if (value === null) return type.kind === 'optional' ? 'undefined' : 'null';
  if (thrownClass(value)) return `throws ${thrownClass(value)}`;
  if (type.kind === 'callback' && typeof value === 'string') return value;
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

/** As it is typed. A callback goes by its bare name. */
export function formatArgument(type: TypeSpec | undefined, value: Json): string {
  return type && callbackOf(type) && typeof value === 'string' ? value : formatJson(value);
}

function formatArguments(parameters: Parameter[], values: Json[]): string {
  return values.map((value, index) => formatArgument(parameters[index]?.type, value)).join(', ');
}

export function formatOperation(signature: Signature & { kind: 'class' }, step: Json): string {
  const [name, ...values] = step as [string, ...Json[]];
  const { kind, parameters } = operationOf(signature, step);
  return kind === 'property' ? name : `${name}(${formatArguments(parameters, values)})`;
}

export function formatCall(signature: Signature, input: Json[]): string {
  if (signature.kind === 'class') return input.map((step) => formatOperation(signature, step)).join('\n');
  const { name, parameters, functions } = signatureFor(signature, input);
  return `${name}(${formatArguments(parameters, functions ? input.slice(0, -1) : input)})`;
}
