export function buildTree(values: number[], depth: number): NaryNode {
  const root = new NaryNode(0);
  let leaves = [root];
  for (let level = 0; level < depth; level++) {
    for (const leaf of leaves) leaf.children = values.map((value) => new NaryNode(value));
    leaves = leaves.flatMap((leaf) => leaf.children);
  }
  return root;
}
