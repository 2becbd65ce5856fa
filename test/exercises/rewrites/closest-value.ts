import type { Rewrites } from './types.ts';

const values = 'const all = (n) => (n ? [n.val, ...all(n.left), ...all(n.right)] : []);';

export default {
  mistakes: {
    'best-passed-by-value': `
      const closestValue = (root, target) => {
        let found = root && root.val;
        const look = (node, found) => {
          if (Math.abs(node.val - target) < Math.abs(found - target)) found = node.val;
          [node.right, node.left].forEach((child) => child && look(child, found));
        };
        if (root) look(root, found);
        return found;
      };`,
    'result-not-returned': `${values}
      function closestValue(root, target) { if (!root) return null; all(root).reduce((a, b) => (Math.abs(b - target) < Math.abs(a - target) ? b : a)); }`,
    'assumes-ordered': `
      function closestValue(root, target) {
        if (!root) return null;
        const below = closestValue(target < root.val ? root.left : root.right, target);
        if (below === null) return root.val;
        const [a, b] = [Math.min(below, root.val), Math.max(below, root.val)];
        return Math.abs(a - target) <= Math.abs(b - target) ? a : b;
      }`,
    'zero-is-falsy': `${values}
      function closestValue(root, target) {
        let best = null;
        for (const v of all(root)) if (!best || (Math.abs(v - target) - Math.abs(best - target) || v - best) < 0) best = v;
        return best;
      }`,
    'tie-goes-to-first': `
      function closestValue(root, target) {
        let [best, gap] = [null, Infinity];
        for (const stack = [root]; stack.length; ) {
          const node = stack.pop();
          if (!node) continue;
          if (Math.abs(node.val - target) < gap) [best, gap] = [node.val, Math.abs(node.val - target)];
          stack.push(node.right, node.left);
        }
        return best;
      }`,
  },
  unrelated: [
    `${values} function closestValue(root, target) { return root ? Math.max(...all(root)) : null; }`,
    `${values} function closestValue(root, target) { return all(root).sort((a, b) => Math.abs(a - target) - Math.abs(b - target) || b - a)[0] ?? null; }`,
    `function closestValue(root, target) { return root ? root.val : null; }`,
    `function closestValue(root, target) {}`,
  ],
  right: [
    `${values} function closestValue(root, target) {
      const list = all(root);
      return list.find((v) => list.every((w) => (Math.abs(v - target) - Math.abs(w - target) || v - w) <= 0)) ?? null;
    }`,
  ],
} satisfies Rewrites;
