import type { TypeSpec } from '../values/type-spec.ts';
import { onlyIf, type Traits } from './trait.ts';

const isNegative = (value: unknown): boolean => typeof value === 'number' && value < 0;
const isHuge = (value: unknown): boolean =>
  typeof value === 'number' && (value >= 2 ** 31 || value < -(2 ** 31));

export function hasRepeats(values: unknown[]): boolean {
  return new Set(values).size < values.length;
}

export function oneBeginsAnother(values: unknown[]): boolean {
  const words = [...new Set(values.filter((value) => typeof value === 'string'))].sort();
  return words.some((word, index) => word !== '' && words[index + 1]?.startsWith(word));
}

/** Of one value, such as "target" or "a key". */
export function valueTraits(subject: string, type: TypeSpec): Traits<unknown> {
  switch (type.kind) {
    case 'number': {
      const { min = -Infinity, max = Infinity, integer } = type;
      return [
        ...onlyIf<unknown>(min <= 0 && max >= 0, [[`${subject} is 0`, (value) => value === 0]]),
        ...onlyIf(min < 0, [[`${subject} is negative`, isNegative]]),
        ...onlyIf<unknown>(!integer, [
          [`${subject} is a fraction`, (value) => typeof value === 'number' && !Number.isInteger(value)],
        ]),
        ...onlyIf(isHuge(min) || isHuge(max), [[`${subject} is beyond 32 bits`, isHuge]]),
      ];
    }
    case 'string':
      return onlyIf(!type.minLength, [[`${subject} is the empty string`, (value) => value === '']]);
    case 'boolean':
      return [[`${subject} is false`, (value) => value === false]];
    case 'one-of':
      return type.of.flatMap((option): Traits<unknown> => [
        [`${subject} is a ${option.kind}`, (value) => typeof value === option.kind],
        ...valueTraits(subject, option),
      ]);
    case 'callback': {
      const names = Object.keys(type.choices);
      return onlyIf<unknown>(
        names.length > 1,
        names.map((name) => [`${subject} is ${name}`, (value) => value === name]),
      );
    }
    case 'nullable':
    case 'optional': {
      const missing = type.kind === 'nullable' ? null : undefined;
      return [[`${subject} is ${missing}`, (value) => value === missing], ...valueTraits(subject, type.of)];
    }
    default:
      return [];
  }
}

/** Of all the keys of a tree, or all the values of a list. */
export function heldTraits(noun: string, type: TypeSpec): Traits<unknown[]> {
  const isNumber = type.kind === 'number';
  return [
    ...valueTraits(`a ${noun}`, type).map(([name, holds]): Traits<unknown[]>[number] => [
      name,
      (values) => values.some(holds),
    ]),
    ...onlyIf<unknown[]>(isNumber && (type.min ?? -1) < 0, [
      [`every ${noun} is negative`, (values) => values.length > 0 && values.every(isNegative)],
    ]),
    ...onlyIf(isNumber || type.kind === 'string' || type.kind === 'one-of', [
      [`two ${noun}s are equal`, hasRepeats],
    ]),
  ];
}
