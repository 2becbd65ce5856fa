import { field, functionExercise, inOrder, isSearchTree, t, type Random } from 'treegrade/kit';

const tree = t.linked({
  class: 'AvlNode',
  fields: { val: field.value(), left: field.left(), right: field.right(), height: field.height() },
});

const heightOf = (node: AvlNode | null): number => node?.height ?? 0;
const leanOf = (node: AvlNode): number => heightOf(node.right) - heightOf(node.left);
const unbalanced = (root: AvlNode | null) => inOrder(root).find((node) => Math.abs(leanOf(node)) > 1);

/** The lowest node that leans, on the way to the new leaf, is the only one that can tip over. */
function rotationFor(root: AvlNode | null, val: number): 'none' | 'single' | 'double' {
  const sideOf = (node: AvlNode): number => Math.sign(val - node.val);
  const way: AvlNode[] = [];
  for (let node = root; node; node = val < node.val ? node.left : node.right) way.push(node);
  const at = way.findLastIndex((node) => leanOf(node) !== 0);
  if (at < 0 || leanOf(way[at]) !== sideOf(way[at])) return 'none';
  return sideOf(way[at]) === sideOf(way[at + 1]) ? 'single' : 'double';
}

/** An AVL tree of all but one of these ascending values, and that one. */
function treeWithGap(random: Random, values: number[]) {
  const [val] = values.splice(random.int(0, values.length - 1), 1);
  const fewest = [0, 1];
  while (fewest.length < 20) fewest.push(fewest.at(-1)! + fewest.at(-2)! + 1);
  const most = (height: number): number => 2 ** height - 1;
  const fits = (size: number, height: number): boolean => size >= fewest[height] && size <= most(height);

  const root: (number | null)[] = [];
  const heights = fewest.flatMap((_, height) => (fits(values.length, height) ? height : []));
  const parts: [values: number[], height: number][] = [[values, random.pick(heights)]];
  for (const [part, height] of parts) {
    if (height === 0) {
      root.push(null);
      continue;
    }
    const below = part.length - 1;
    const [left, right] = random
      .shuffle([
        [height - 1, height - 1],
        [height - 1, height - 2],
        [height - 2, height - 1],
      ])
      .find(([one, other]) => below >= fewest[one] + fewest[other] && below <= most(one) + most(other))!;
    const at = random.int(
      Math.max(fewest[left], below - most(right)),
      Math.min(most(left), below - fewest[right]),
    );
    root.push(part[at]);
    parts.push([part.slice(0, at), left], [part.slice(at + 1), right]);
  }
  return { root: root.slice(0, root.findLastIndex((key) => key !== null) + 1), val };
}

const positive = (random: Random, size: number) =>
  treeWithGap(
    random,
    random.positive(size + 1).sort((a, b) => a - b),
  );

export default functionExercise({
  title: 'Insert into an AVL tree',
  topic: 'Search trees',
  difficulty: 'hard',
  order: 385,

  name: 'insert',
  parameters: { root: tree, val: t.integer() },
  returns: tree,
  requires: {
    'the tree is an AVL tree': ({ root }) => isSearchTree(root) && !unbalanced(root),
    'val is not in the tree': ({ root, val }) => inOrder(root).every((node) => node.val !== val),
  },
  check({ answer, before: { root, val } }) {
    const held = inOrder(answer).map((node) => node.val);
    const wanted = [val, ...inOrder(root).map((node) => node.val)];
    const missing = wanted.find((value) => !held.includes(value));
    if (missing !== undefined) return `The answer has no node that holds ${missing}.`;
    if (held.length !== wanted.length)
      return `The answer has ${held.length} nodes, but should have ${wanted.length}.`;
    if (!isSearchTree(answer)) return 'The answer has the right values, but is not a search tree.';
    const node = unbalanced(answer);
    return (
      node &&
      `Node ${node.val} is out of balance: its left subtree has height ${heightOf(node.left)}, and its right ${heightOf(node.right)}.`
    );
  },

  generate: (random, size) => treeWithGap(random, random.ascending(size + 1)),
  traits: {
    'a single rotation is needed': ({ root, val }) => rotationFor(root, val) === 'single',
    'a double rotation is needed': ({ root, val }) => rotationFor(root, val) === 'double',
    'a value is 0 or negative': ({ root, val }) => val <= 0 || inOrder(root).some((node) => node.val <= 0),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'no rotation', points: 30, cases: { generated: 35, with: [], from: positive } },
    {
      name: 'a single rotation',
      points: 20,
      cases: { generated: 40, maxSize: 24, with: ['a single rotation is needed'], from: positive },
    },
    {
      name: 'a double rotation',
      points: 20,
      cases: { generated: 40, maxSize: 24, with: ['a double rotation is needed'], from: positive },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { generated: 1, with: ['the tree is empty'], from: positive },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: {
        generated: 15,
        with: ['a value is 0 or negative'],
        including: [
          { root: [2, -1, 4], val: 0 },
          { root: [0, -4, 4], val: 2 },
        ],
      },
    },
    {
      name: 'all kinds mixed, and large trees',
      points: 10,
      cases: { generated: 40, including: (random) => random.array(4, () => positive(random, 999)) },
    },
  ],
});
