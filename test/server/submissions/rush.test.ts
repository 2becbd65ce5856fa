import { Rush } from '../../../server/submissions/rush.ts';

function scoring(count: number, gapMs: number) {
  const rush = new Rush(2);
  for (let index = 0; index < count; index++) rush.noteScore(index * gapMs);
  return rush;
}

test('a rush is many scores close together, and ends when they stop', () => {
  expect(scoring(10, 1).isOn(10)).toBe(false);
  expect(scoring(200, 100).isOn(20_000)).toBe(false);
  expect(scoring(200, 20).isOn(4000)).toBe(true);
  expect(scoring(200, 20).isOn(6000)).toBe(false);
});
