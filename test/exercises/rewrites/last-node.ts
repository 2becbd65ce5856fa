import type { Rewrites } from './types.ts';

const all = `const all = (root) => {
  const found = root ? [[root, 0]] : [];
  for (const [n, d] of found) for (const child of [n.left, n.right]) if (child) found.push([child, d + 1]);
  return found;
};`;

export default {
  mistakes: {
    'result-not-returned': `
      function lastNode(root, row = [root]) {
        if (!root) return null;
        const next = row.flatMap((n) => [n.left, n.right]).filter(Boolean);
        if (!next.length) return row.pop();
        lastNode(root, next);
      }`,
    'follows-right-edge': 'const lastNode = (n) => (n && n.right ? lastNode(n.right) : n);',
  },
  unrelated: [
    `${all} const lastNode = (root) => all(root).find(([, d], _, list) => d === list.at(-1)[1])?.[0] ?? null;`,
    `${all} const lastNode = (root) => root && { ...all(root).pop()[0] };`,
    `${all} const lastNode = (root) => root && all(root).find(([n], _, list) => n.val === list.at(-1)[0].val)[0];`,
  ],
  right: [
    `${all} const lastNode = (root) => root && all(root).pop()[0];`,
    `function lastNode(root) {
      const deepest = (n) => {
        if (!n) return { node: null, height: 0 };
        const [a, b] = [deepest(n.left), deepest(n.right)];
        const best = a.height > b.height ? a : b;
        return { node: best.node ?? n, height: best.height + 1 };
      };
      return deepest(root).node;
    }`,
  ],
} satisfies Rewrites;
