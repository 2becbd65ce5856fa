import type { Json, TypeSpec } from '../../../grader/shared/values/type-spec.ts';
import { markAnswer, markText, type TextPart } from '../../../server/presentation/marked-answer.ts';

const written = (parts: TextPart[]) =>
  parts.map(({ text, differs }) => (differs ? `«${text}»` : text)).join('');
const both = (a: Json, b: Json, type?: TypeSpec) => [
  written(markAnswer(a, b, type)),
  written(markAnswer(b, a, type)),
];
const anyOrder: TypeSpec = { kind: 'array', of: { kind: 'number' }, unordered: true };

test('marks the items that differ', () => {
  expect(both([1, 2, 3], [1, 3, 2])).toEqual(['[1, «2», «3»]', '[1, «3», «2»]']);
});

test('marks one extra item, not all that follow it', () => {
  expect(both([1, 3, 4], [1, 2, 3, 4])).toEqual(['[1, 3, 4]', '[1, «2», 3, 4]']);
});

test('looks into nested arrays', () => {
  expect(both([[1], [2, 3]], [[1], [2], [3]])).toEqual(['[[1], [2, «3»]]', '[[1], «[2]», «[3]»]']);
});

test('marks no difference of order where order is free', () => {
  expect(both([1, 2, 2], [2, 1], anyOrder)).toEqual(['[1, 2, «2»]', '[2, 1]']);
  expect(both([[1, 2], [3]], [[2, 1], [4]], { kind: 'array', of: anyOrder })).toEqual([
    '[[1, 2], [«3»]]',
    '[[2, 1], [«4»]]',
  ]);
});

test('cuts a long array round its first difference', () => {
  const long = Array.from({ length: 100_000 }, (_, index) => index);
  expect(both(long.with(5000, -1), long)[0]).toMatch(
    /^\[… 4995 more, 4995, .* 4999, «-1», 5001, .*, … 94965 more\]$/,
  );
});

test('marks a missing tab in a string', () => {
  expect(written(markText('"1\\n\\t2\\n"', '"1\\n2\\n"'))).toBe('"1\\n«\\t»2\\n"');
});
