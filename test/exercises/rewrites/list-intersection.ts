import type { Rewrites } from './types.ts';

const nodes = 'function nodes(n) { const all = []; for (; n; n = n.next) all.push(n); return all; }';

export default {
  mistakes: {
    'compares-values': `${nodes} const getIntersectionNode = (a, b) => nodes(b).find((n) => nodes(a).some((m) => m.val === n.val)) ?? null;`,
    'skips-the-last-node': `${nodes} const getIntersectionNode = (a, b) => nodes(a).find((n) => n.next && nodes(b).includes(n)) ?? null;`,
    'walks-in-step': `const getIntersectionNode = (a, b) => (!a || !b ? null : a === b ? a : getIntersectionNode(a.next, b.next));`,
  },
  unrelated: [
    `${nodes} const getIntersectionNode = (a, b) => nodes(a).findLast((n) => nodes(b).includes(n)) ?? null;`,
    `
      function getIntersectionNode(a, b) {
        for (; a; a = a.next) a.val = -a.val;
        while (b && b.val > 0) b = b.next;
        return b;
      }`,
  ],
  right: [
    `${nodes} const getIntersectionNode = (a, b) => nodes(a).find((n) => nodes(b).includes(n)) ?? null;`,
    `
      function getIntersectionNode(a, b) {
        for (; a; a = a.next) a.visited = true;
        while (b && !b.visited) b = b.next;
        return b;
      }`,
  ],
} satisfies Rewrites;
