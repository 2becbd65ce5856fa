import type { Rewrites } from './types.ts';

const byHeight = (pick: string): string => `
  const nodes = (n) => (n ? [n, ...nodes(n.left), ...nodes(n.right)] : []);
  const height = (n) => (n ? 1 + Math.${pick}(height(n.left), height(n.right)) : 0);
  const findLeaves = (root) => Object.values(Object.groupBy(nodes(root), height)).map((round) => round.map((n) => n.val));`;

export default {
  mistakes: {
    'assigns-to-parameter': `
      function findLeaves(root) {
        const out = [];
        while (root) {
          const [round, todo] = [[], [root]];
          for (let n of todo) {
            if (n.left || n.right) todo.push(...[n.left, n.right].filter(Boolean));
            else round.push(n.val), (n = null);
          }
          out.push(round);
        }
        return out;
      }`,
    'groups-by-depth': `
      function findLeaves(root) {
        const out = [];
        for (let row = [root]; (row = row.filter(Boolean)).length; row = row.flatMap((n) => [n.right, n.left])) out.unshift(row.map((n) => n.val));
        return out;
      }`,
  },
  unrelated: [
    byHeight('min'),
    byHeight('max').replace('round.map((n) => n.val)', '[...new Set(round.map((n) => n.val))]'),
  ],
  right: [
    byHeight('max'),
    `function findLeaves(n) {
      if (!n) return [];
      const [a, b] = [findLeaves(n.left), findLeaves(n.right)];
      return [...(a.length > b.length ? a : b).map((_, i) => [...(b[i] ?? []), ...(a[i] ?? [])]), [n.val]];
    }`,
  ],
} satisfies Rewrites;
