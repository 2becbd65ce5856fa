import { diffArrays } from 'diff';
import type { Json, TypeSpec } from '../../grader/shared/values/type-spec.ts';

export interface TextPart {
  text: string;
  differs?: true;
}

/** Items that are shown of a long array, and how many of them come before the first difference. */
const shownItems = 40;
const leadIn = 5;
const mostEdits = 200;

function itemType(type: TypeSpec | undefined): TypeSpec | undefined {
  if (type?.kind === 'nullable' || type?.kind === 'optional') return itemType(type.of);
  return type?.kind === 'array' || type?.kind === 'iterable' ? type.of : undefined;
}

function isUnordered(type: TypeSpec | undefined): boolean {
  if (type?.kind === 'nullable' || type?.kind === 'optional') return isUnordered(type.of);
  return type?.kind === 'array' && type.unordered === true;
}

/** Equal for values that the exercise holds equal. */
function keyOf(value: Json, type: TypeSpec | undefined): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  const keys = value.map((item) => keyOf(item, itemType(type)));
  return `[${(isUnordered(type) ? keys.sort() : keys).join()}]`;
}

/** For each key, whether the other array has it too: anywhere if unordered, or else at a matching place. */
function findTwins(keys: string[], others: string[], unordered: boolean): boolean[] {
  if (unordered) {
    const spare = Map.groupBy(others, (key) => key);
    return keys.map((key) => spare.get(key)?.pop() !== undefined);
  }
  const edits =
    keys.length === others.length ? undefined : diffArrays(keys, others, { maxEditLength: mostEdits });
  if (!edits) return keys.map((key, index) => key === others[index]);
  return edits.flatMap(({ added, removed, value }) => (added ? [] : value.map(() => !removed)));
}

/** An answer as text, with the parts marked that `other` lacks. A long array is cut round its first difference. */
export function markAnswer(value: Json, other: Json, type?: TypeSpec): TextPart[] {
  if (!Array.isArray(value) || !Array.isArray(other)) {
    return [
      { text: JSON.stringify(value), ...(keyOf(value, type) !== keyOf(other, type) && { differs: true }) },
    ];
  }
  const inner = itemType(type);
  const keysOf = (items: Json[]): string[] => items.map((item) => keyOf(item, inner));
  const hasTwin = findTwins(keysOf(value), keysOf(other), isUnordered(type));
  const first = hasTwin.includes(false)
    ? hasTwin.indexOf(false)
    : value.length < other.length
      ? value.length
      : 0;
  const start = Math.max(0, Math.min(first - leadIn, value.length - shownItems));
  const end = Math.min(value.length, start + shownItems);

  const items = value.slice(start, end).map((item, offset): TextPart[] => {
    const index = start + offset;
    if (hasTwin[index]) return markAnswer(item, item, inner);
    const opposite = other[index];
    if (Array.isArray(item) && Array.isArray(opposite) && !isUnordered(type)) {
      const parts = markAnswer(item, opposite, inner);
      if (parts.some((part) => part.differs)) return parts;
    }
    return [
      {
        text: markAnswer(item, item, inner)
          .map((part) => part.text)
          .join(''),
        differs: true,
      },
    ];
  });
  if (start > 0) items.unshift([{ text: `… ${start} more` }]);
  if (end < value.length) items.push([{ text: `… ${value.length - end} more` }]);
  return [
    { text: '[' },
    ...items.flatMap((parts, index) => (index > 0 ? [{ text: ', ' }, ...parts] : parts)),
    { text: ']' },
  ];
}

/** The same for two strings as they are shown, such as the lines of an outline. */
export function markText(text: string, other: string): TextPart[] {
  const tokens = (whole: string): string[] => whole.match(/\\.|[\w.-]+|./gsu) ?? [];
  const edits = diffArrays(tokens(text), tokens(other), { maxEditLength: mostEdits });
  if (!edits) return [{ text, differs: true }];
  return edits
    .filter((edit) => !edit.added)
    .map(({ value, removed }) => ({ text: value.join(''), ...(removed && { differs: true }) }));
}
