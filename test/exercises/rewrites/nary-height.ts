import type { Rewrites } from './types.ts';

const rows = 'const rows = (level) => (level.length ? 1 + rows(level.flatMap((n) => n.children)) : 0);';

export default {
  mistakes: {
    'global-not-reset': `${rows}
      const seen = [];
      function maxDepth(root) { seen.push(rows(root ? [root] : [])); return Math.max(...seen); }`,
    'max-of-nothing': `
      function maxDepth(root) {
        if (!root) return 0;
        const heights = [];
        for (const child of root.children) heights.push(maxDepth(child) + 1);
        return Math.max.apply(null, heights);
      }`,
    'counts-edges': `${rows} const maxDepth = (root) => (root ? rows(root.children) : 0);`,
    'adds-up-branches': `
      function maxDepth(root) { let n = 0; for (const todo = root ? [root] : []; todo.length; n++) todo.push(...todo.shift().children); return n; }`,
  },
  unrelated: [
    `const maxDepth = (root) => (root ? 1 + maxDepth(root.children[0]) : 0);`,
    `${rows} const maxDepth = (root) => rows([root]);`,
    `${rows} const maxDepth = (root) => (root ? rows([root]) + 1 : 0);`,
  ],
  right: [
    `let best; function maxDepth(root) { best = 0; const go = (n, d) => { best = Math.max(best, d); n.children.forEach((c) => go(c, d + 1)); }; if (root) go(root, 1); return best; }`,
    `const maxDepth = (root) => (root ? 1 + (root.children.map(maxDepth).sort((a, b) => b - a)[0] ?? 0) : 0);`,
  ],
} satisfies Rewrites;
