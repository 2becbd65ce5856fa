import { functionExercise, inOrder, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Tree sum',
  topic: 'Binary trees',
  difficulty: 'easy',

  name: 'treeSum',
  parameters: { root: t.binaryTree() },
  returns: t.number(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  // A trait is a kind of input. Many come with the types, such as 'the tree is empty'. Add your own here.
  traits: { 'the sum is negative': ({ root }) => inOrder(root).reduce((sum, { val }) => sum + val, 0) < 0 },
  // Each kind has a group, and `with` keeps it out of the others, so that one slip costs few points.
  // Students see the names. A group's points are all or nothing, unless it says `credit: 'by-case'`.
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'ordinary trees', points: 40, cases: { generated: 70, with: [] } },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a node that holds 0',
      points: 15,
      cases: { generated: 25, with: ['a key is 0'], including: [{ root: [0] }, { root: [0, null, 5] }] },
    },
    { name: 'a negative sum', points: 15, cases: { generated: 25, with: ['the sum is negative'] } },
    {
      name: 'a large tree',
      points: 10,
      cases: (random) => [
        {
          root: random.binaryTree(1000, {
            shape: 'zigzag',
            values: random.array(1000, () => random.int(1, 99)),
          }),
        },
      ],
    },
    // Without `with`, any input will do. This catches a bug that needs two traits at once.
    { name: 'all kinds mixed', points: 5, cases: { generated: 30 } },
  ],
});
