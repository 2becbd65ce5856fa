import type { Rewrites } from './types.ts';

/** A deletion that leaves a node with two children to `twoChildren`. */
const deletion = (twoChildren: string, descend = 'n[side] = deleteNode(n[side], key)'): string => `
  const first = (n) => (n.left ? first(n.left) : n);
  const deleteNode = (n, key) => {
    if (!n) return n;
    const side = key > n.val ? 'right' : 'left';
    if (n.val !== key) ${descend};
    else if (n.left && n.right) { ${twoChildren} }
    else n = n.left || n.right;
    return n;
  };`;
const bySuccessor = 'n.right = deleteNode(n.right, (n.val = first(n.right).val));';

export default {
  mistakes: {
    'no-base-case': deletion(bySuccessor).replace('if (!n) return n;', ''),
    'result-not-reattached': deletion(bySuccessor, 'deleteNode(n[side], key)'),
    'successor-left-behind': deletion('return new TreeNode(first(n.right).val, n.left, n.right);'),
    'successor-child-lost': deletion(`
      const cut = (m) => (m.left ? { ...m, left: cut(m.left) } : null);
      return { val: first(n.right).val, left: n.left, right: cut(n.right) };`),
  },
  unrelated: [
    deletion('return n.right;'),
    deletion('return null;'),
    deletion('n.right = deleteNode(n.right, (n.val = n.right.val));'),
    'function deleteNode(root, key) { return root; }',
  ],
  right: [
    deletion('const top = n.left; n.left = top.right; top.right = deleteNode(n, key); return top;'),
    `class Branch { constructor(public val, public left, public right) {} }
    const join = (a, b) => (a ? new Branch(a.val, a.left, join(a.right, b)) : b);
    const deleteNode = (n, key) =>
      n && (n.val === key ? join(n.left, n.right) : new Branch(n.val, deleteNode(n.left, key), deleteNode(n.right, key)));`,
  ],
} satisfies Rewrites;
