import type { Rewrites } from './types.ts';

const path = `
  const path = (n, x) => (n ? [n.val, ...(x === n.val ? [] : path(x < n.val ? n.left : n.right, x))] : []);
  const nearest = (values, x) => values.sort((a, b) => Math.abs(a - x) - Math.abs(b - x) || a - b)[0];`;

export default {
  mistakes: {
    'visits-every-node': `${path} const all = (n) => (n ? [...all(n.left), n.val, ...all(n.right)] : []); const closestValue = (root, target) => nearest(all(root), target);`,
    'last-node-only': `${path} const closestValue = (root, target) => path(root, target).at(-1);`,
    'tie-not-to-smaller': `${path} const closestValue = (root, target) => path(root, target).sort((a, b) => Math.abs(a - target) - Math.abs(b - target))[0];`,
    'stops-too-early': `${path} const closestValue = (root, target) => path(root, target).find((v, i, all) => nearest(all.slice(i, i + 2), target) === v);`,
  },
  unrelated: [
    `${path} const closestValue = (root, target) => Math.min(...path(root, target));`,
    `${path} const closestValue = (root, target) => Math.abs(nearest(path(root, target), target) - target);`,
  ],
  right: [
    `${path} const closestValue = (root, target) => nearest(path(root, target), target);`,
    `
      function closestValue(root, target) {
        let best = Infinity;
        (function search(node) {
          if (!node) return;
          if ((Math.abs(node.val - target) - Math.abs(best - target) || node.val - best) < 0) best = node.val;
          const [near, far] = target < node.val ? [node.left, node.right] : [node.right, node.left];
          search(near);
          if (Math.abs(node.val - target) <= Math.abs(best - target)) search(far);
        })(root);
        return best;
      }`,
  ],
} satisfies Rewrites;
