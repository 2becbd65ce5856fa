import type { Rewrites } from './types.ts';

export default {
  mistakes: {
    'shallow-copy': 'const cloneTree = (root) => root && Object.assign(new TreeNode(), root);',
  },
  unrelated: [
    'const cloneTree = (n) => n && new TreeNode(n.val, cloneTree(n.right), cloneTree(n.left));',
    'const cloneTree = (n) => n && new TreeNode(n.val, cloneTree(n.left));',
    'const cloneTree = (n) => (n?.val ? new TreeNode(n.val, cloneTree(n.left), cloneTree(n.right)) : null);',
  ],
  right: [
    'const cloneTree = (root) => structuredClone(root);',
    'const cloneTree = (root) => JSON.parse(JSON.stringify(root));',
    `class TreeNode { constructor(public val = 0, public left = null, public right = null) {} }
    const cloneTree = (n) => n && new TreeNode(n.val, cloneTree(n.left), cloneTree(n.right));`,
  ],
} satisfies Rewrites;
