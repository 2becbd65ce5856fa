import type { Rewrites } from './types.ts';

const ways = `
  function way(n, to) {
    const rest = n && (n === to ? [] : way(n.left, to) ?? way(n.right, to));
    return rest && [n, ...rest];
  }
  function common(root, p, q) {
    const other = way(root, q);
    return way(root, p).filter((n, i) => other[i] === n);
  }`;

export default {
  mistakes: {
    'assumes-a-search-tree': `
      function lowestCommonAncestor(n, p, q) {
        while (n && (p.val - n.val) * (q.val - n.val) > 0) n = p.val < n.val ? n.left : n.right;
        return n;
      }`,
    'never-one-of-the-two': `${ways} const lowestCommonAncestor = (root, p, q) => common(root, p, q).findLast((n) => n !== p && n !== q) ?? root;`,
    'returns-the-value': `${ways} const lowestCommonAncestor = (root, p, q) => common(root, p, q).pop().val;`,
  },
  unrelated: [`${ways} const lowestCommonAncestor = (root, p, q) => way(root, p).at(-2) ?? root;`],
  right: [
    `${ways} const lowestCommonAncestor = (root, p, q) => common(root, p, q).pop();`,
    `
      function lowestCommonAncestor(root, p, q) {
        for (const todo = [root]; todo.length > 0; ) {
          const n = todo.pop();
          for (const child of [n.left, n.right]) if (child) todo.push(Object.assign(child, { parent: n }));
        }
        for (; p; p = p.parent) p.above = true;
        while (!q.above) q = q.parent;
        return q;
      }`,
  ],
} satisfies Rewrites;
