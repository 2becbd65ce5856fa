import type { Rewrites } from './types.ts';

export default {
  mistakes: {
    'counts-edges': `
      function maxDepth(root) {
        const todo = root ? [[root, 0]] : [];
        for (const [n, d] of todo) for (const child of [n.left, n.right]) if (child) todo.push([child, d + 1]);
        return todo.at(-1)?.[1] ?? 0;
      }`,
    'global-not-reset': `
      const depths = [0];
      const walk = (n, d) => (n ? (walk(n.right, d + 1), walk(n.left, d + 1)) : depths.push(d));
      const maxDepth = (root) => (walk(root, 0), depths.reduce((a, b) => Math.max(a, b)));`,
  },
  unrelated: [
    'const maxDepth = (n) => (n ? 1 + maxDepth(n.left) + maxDepth(n.right) : 0);',
    'const maxDepth = (n) => (n ? 1 + Math.min(maxDepth(n.left), maxDepth(n.right)) : 0);',
    'const maxDepth = (n) => (n ? 1 + Math.max(maxDepth(n.left), maxDepth(n.right)) : 1);',
  ],
  right: [
    `let best;
    const walk = (n, d) => (n ? (walk(n.left, d + 1), walk(n.right, d + 1)) : (best = Math.max(best, d)));
    function maxDepth(root) { best = 0; walk(root, 0); return best; }`,
    `function* depths(n, d) { if (n) { yield* depths(n.left, d + 1); yield* depths(n.right, d + 1); } else yield d; }
    const maxDepth = (root) => Math.max(...depths(root, 0));`,
  ],
} satisfies Rewrites;
