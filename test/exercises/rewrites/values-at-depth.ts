import type { Rewrites } from './types.ts';

const rows = `const rows = (row) => (row.length ? [row.map((n) => n.val), ...rows(row.flatMap((n) => [n.left, n.right]).filter(Boolean))] : []);`;
const walking = (visit: string): string => `
  function valuesAtDepth(root, depth) {
    const out = [];
    (function walk(n, at) {
      if (!n || at > depth) return;
      ${visit}
      walk(n.left, at + 1);
      walk(n.right, at + 1);
    })(root, 0);
    return out;
  }`;

export default {
  mistakes: {
    'collects-on-the-way': walking('out.push(n.val);'),
    'no-cut-off': `${rows} const valuesAtDepth = (root, depth) => rows(root ? [root] : [])[depth] ?? [];`,
  },
  unrelated: [
    walking('if (at === depth) out.unshift(n.val);'),
    walking('if (at === depth - 1) out.push(n.val);'),
  ],
  right: [
    walking('if (at === depth) out.push(n.val);'),
    `function* at(n, d) { if (n && d) { yield* at(n.left, d - 1); yield* at(n.right, d - 1); } else if (n) yield { ...n }.val; }
    const valuesAtDepth = (root, depth) => [...at(root, depth)];`,
  ],
} satisfies Rewrites;
