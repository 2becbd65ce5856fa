import fc from 'fast-check';
import { Random } from '../../grader/kit/random/random.ts';
import { valuesOf } from '../../grader/kit/trees.ts';

const forAnySize = (holds) =>
  fc.assert(fc.property(fc.string(), fc.nat(40), (seed, size) => holds(new Random(seed), size)));

test('positive gives that many different whole numbers above 0', () => {
  forAnySize((random, size) => {
    const values = random.positive(size);
    expect(values.filter((value) => !Number.isInteger(value) || value <= 0)).toEqual([]);
    expect([values.length, new Set(values).size]).toEqual([size, size]);
  });
});

test('a full tree has a node with one child only when its size is even', () => {
  forAnySize((random, size) => {
    const written = random.binaryTree(size + 1, { shape: 'full' });
    // After the root, level order gives each node's two children side by side.
    const hasChild = (index) => (written[index] ?? null) !== null;
    const onlyChildren = written.filter(
      (_, index) => index % 2 === 1 && hasChild(index) !== hasChild(index + 1),
    );
    expect([valuesOf(written).length, onlyChildren.length]).toEqual([size + 1, size % 2]);
  });
});
