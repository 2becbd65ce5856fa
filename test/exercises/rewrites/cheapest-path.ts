import type { Rewrites } from './types.ts';

const search = ({ order = 'todo.sort((a, b) => a[1] - b[1]);', total = 'sum + e.weight', none = 'null' }) => `
  function cheapestPath(start, goal) {
    const done = {};
    for (const todo = [[start, 0]]; todo.length; ) {
      ${order}
      const [node, sum] = todo.shift();
      if (node.val === goal.val) return sum;
      if (!done[node.val]) node.edges.forEach((e) => todo.push([e.to, ${total}]));
      done[node.val] = true;
    }
    return ${none};
  }`;

export default {
  mistakes: {
    'fewest-edges': search({ order: '' }),
    'infinity-for-no-path': search({ none: '1 / 0' }),
    'enumerates-every-path': `
      const totals = (n, goal, path) => n === goal ? [0] : path.includes(n) ? []
        : n.edges.flatMap((e) => totals(e.to, goal, [...path, n]).map((sum) => sum + e.weight));
      const cheapestPath = (start, goal) => totals(start, goal, []).sort((a, b) => a - b)[0] ?? null;`,
  },
  unrelated: [search({ total: 'Math.max(sum, e.weight)' }), search({ none: '-1' })],
  right: [
    search({}),
    `function cheapestPath(start, goal) {
      const best = new Map();
      (function go(node, sum) {
        if (best.get(node) <= sum) return;
        best.set(node, sum);
        node.edges.forEach((e) => go(e.to, sum + e.weight));
      })(start, 0);
      return best.get(goal) ?? null;
    }`,
    `function cheapestPath(start, goal) {
      const all = new Set([start, goal]);
      all.forEach((n) => n.edges.forEach((e) => all.add(e.to)));
      const nodes = [...all];
      const d = nodes.map((a) => nodes.map((b) => (a === b ? 0 : Infinity)));
      nodes.forEach((n, i) => n.edges.forEach((e) => { const j = nodes.indexOf(e.to); d[i][j] = Math.min(d[i][j], e.weight); }));
      for (let k = 0; k < d.length; k++) for (const row of d) for (let j = 0; j < d.length; j++) row[j] = Math.min(row[j], row[k] + d[k][j]);
      const cost = d[0][nodes.indexOf(goal)];
      return cost < Infinity ? cost : null;
    }`,
  ],
} satisfies Rewrites;
