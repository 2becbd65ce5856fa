import { jsonInTurns } from '../../../server/base/http/json.ts';

const list = (length) =>
  Array.from({ length }, (_, index) => ({ index, text: '"],\n', at: new Date(index) }));

test.each([
  ['nothing long', { one: list(3) }],
  ['a list alone', list(500)],
  ['null', null],
  ['lists of whole and of broken pieces', { 'a "name"': list(400), other: list(601), none: [] }],
  ['members that JSON leaves out', { gone: undefined, items: [undefined, ...list(300)], at: new Date(0) }],
])('writing in turns gives the same text for %s', async (_, answer) => {
  expect(await jsonInTurns(answer)).toBe(JSON.stringify(answer));
});
