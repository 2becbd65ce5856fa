import type { Rewrites } from './types.ts';

export default {
  mistakes: {
    'compares-values': `const detectCycle = (n, seen = []) => !n || seen.includes(n.val) ? n : detectCycle(n.next, [...seen, n.val]);`,
    'marks-the-nodes': `const detectCycle = (n) => (!n || n.visited ? n : ((n.visited = 1), detectCycle(n.next)));`,
    'meeting-point': `
      function detectCycle(tortoise, hare = tortoise) {
        if (!hare || !hare.next) return null;
        return tortoise.next === hare.next.next ? tortoise.next : detectCycle(tortoise.next, hare.next.next);
      }`,
  },
  unrelated: [
    `
      function detectCycle(node) {
        for (const seen = new Set(); node; node = node.next) if (seen.add(node).has(node.next)) return node;
        return null;
      }`,
  ],
  right: [
    `
      function detectCycle(head) {
        const marked = [];
        for (; head && !head.mark; head = head.next) marked.push(Object.assign(head, { mark: true }));
        for (const node of marked) delete node.mark;
        return head;
      }`,
  ],
} satisfies Rewrites;
