// The usual way to grade. A test is a whole group and stops at its first failure, which is Jest at its fastest.
import { readFileSync } from 'node:fs';
import { buildTree, type PlainGroup } from './level-order-tree.ts';

const groups: PlainGroup[] = JSON.parse(readFileSync(process.env.CASES!, 'utf8'));
const { closestValue } = jest.requireActual(process.env.SUBMISSION!);

test.each(groups)('$name', ({ cases }) => {
  for (const { values, target, expected } of cases)
    expect(closestValue(buildTree(values), target)).toBe(expected);
});
