import type { Rewrites } from './types.ts';

const nodes = 'const nodes = (n) => (n ? [n, ...nodes(n.left), ...nodes(n.right)] : []);';
const forEachNode = (action: string): string =>
  `${nodes} function clearTree(root) { for (let n of nodes(root)) { ${action} } }`;

export default {
  mistakes: {
    'clears-right-only': forEachNode('n.left, (n.right = null);'),
    'cuts-before-descending': `
      function clearTree(root) {
        const todo = [root];
        for (const n of todo) if (n) (n.left = n.right = null), todo.push(n.left, n.right);
      }`,
    'assigns-to-parameter': forEachNode('n = null;'),
  },
  unrelated: [
    forEachNode('n.left = null;'),
    forEachNode('n.left = n.right = null; n.val = 0;'),
    'function clearTree(root) {}',
  ],
  right: [
    forEachNode('Object.assign(n, { left: null, right: null });'),
    'function clearTree(n) { if (n) { n.left = clearTree(n.left); n.right = clearTree(n.right); } return null; }',
  ],
} satisfies Rewrites;
