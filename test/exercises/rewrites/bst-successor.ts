import type { Rewrites } from './types.ts';

const parts = `
  const least = (n) => (n.left ? least(n.left) : n);
  const larger = (n, val) => (!n || n.val > val ? n : larger(n.parent, val));`;

export default {
  mistakes: {
    'only-looks-down': `${parts} const successor = (n) => n.right && least(n.right);`,
    'climbs-once': `${parts} const successor = (n) => (n.right ? least(n.right) : n.parent && n.parent.val > n.val ? n.parent : null);`,
    'stops-at-right-child': `${parts} const successor = (n) => n.right ?? larger(n, n.val);`,
    'climbs-past-the-root': `${parts} const up = (n, v) => (n.val > v ? n : up(n.parent, v)); const successor = (n) => (n.right ? least(n.right) : up(n, n.val));`,
  },
  unrelated: [
    `${parts} const successor = (n) => n.left;`,
    `${parts} const successor = (n) => (n.right ? least(n.right) : larger(n, n.val))?.val ?? null;`,
    `${parts} const successor = (n) => { const next = n.right ? least(n.right) : larger(n, n.val); return next && { ...next }; };`,
  ],
  right: [
    `${parts} const successor = (n) => (n.right ? least(n.right) : larger(n, n.val));`,
    `
      function successor(node) {
        const seen = new Set([node]);
        for (const { left, right, parent } of seen) for (const other of [left, right, parent]) if (other) seen.add(other);
        return [...seen].filter(({ val }) => val > node.val).sort((a, b) => a.val - b.val)[0] ?? null;
      }`,
  ],
} satisfies Rewrites;
