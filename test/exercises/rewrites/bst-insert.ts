import type { Rewrites } from './types.ts';

const attach = `
  function attach(node, val, leaf) {
    const side = node.val > val ? 'left' : 'right';
    if (node[side]) attach(node[side], val, leaf);
    else node[side] = leaf;
  }`;

export default {
  mistakes: {
    'inserts-into-a-copy': `
      function insertIntoBST(root, val) {
        if (!root) return { val, left: null, right: null };
        insertIntoBST(root.val > val ? root.left : root.right, val);
        return root;
      }`,
    'stores-value-not-node': `${attach} function insertIntoBST(root, val) { if (!root) return new TreeNode(val); attach(root, val, val); return root; }`,
    'returns-a-subtree': `${attach} function insertIntoBST(root, val) { const leaf = new TreeNode(val); if (root) attach(root, val, leaf); return leaf; }`,
    'empty-tree-unhandled': `${attach} function insertIntoBST(root, val) { attach(root, val, new TreeNode(val)); return root; }`,
  },
  unrelated: [
    `${attach} function insertIntoBST(root, val) { if (!root) return new TreeNode(val); attach(root, val, new TreeNode(val, root)); return root; }`,
    `const insertIntoBST = (root, val) => new TreeNode(val, root);`,
    `${attach} function insertIntoBST(root, val) { if (!root) return new TreeNode(val); attach(root, val, new TreeNode(val, new TreeNode(val))); return root; }`,
  ],
  right: [
    `${attach} function insertIntoBST(root, val) { const leaf = { val, left: null, right: null, height: 1 }; if (root) attach(root, val, leaf); return root ?? leaf; }`,
    `
      const all = (n) => (n ? [...all(n.left), n, ...all(n.right)] : []);
      function balanced(nodes) {
        const at = nodes.length >> 1;
        return nodes[at] ? Object.assign(nodes[at], { left: balanced(nodes.slice(0, at)), right: balanced(nodes.slice(at + 1)) }) : null;
      }
      const insertIntoBST = (root, val) => balanced([...all(root), new TreeNode(val)].sort((a, b) => a.val - b.val));`,
  ],
} satisfies Rewrites;
