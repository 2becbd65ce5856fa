import type { Rewrites } from './types.ts';

const nodes = 'function nodes(n) { return n ? [n, ...nodes(n.next)] : []; }';

export default {
  mistakes: {
    'loses-the-rest': `
      function reverseList(head) {
        if (!head?.next) return head;
        const second = head.next;
        head.next = null;
        reverseList(second);
        return head;
      }`,
    'leaves-a-cycle': `
      function reverseList(head) {
        const all = nodes(head);
        for (let i = 1; i < all.length; i++) all[i].next = all[i - 1];
        return all.at(-1) ?? null;
      }
      ${nodes}`,
    'copies-nodes': `const reverseList = (head, next = null) => (head ? reverseList(head.next, { ...head, next }) : next);`,
    'swaps-values': `
      ${nodes}
      function reverseList(head) {
        const all = nodes(head);
        for (let i = 0, j = all.length - 1; i < j; i++, j--) [all[i].val, all[j].val] = [all[j].val, all[i].val];
        return head;
      }`,
    'skips-last-node': `${nodes} const reverseList = (head) => nodes(head).slice(0, -1).reduce((next, n) => Object.assign(n, { next }), null);`,
    'empty-list-unhandled': `
      function reverseList(node) {
        let before = null;
        do [node.next, before, node] = [before, node, node.next];
        while (node);
        return before;
      }`,
  },
  unrelated: [
    `${nodes} const reverseList = (head) => nodes(head).sort((a, b) => a.val - b.val).reduce((next, n) => Object.assign(n, { next }), null);`,
    `const reverseList = (head) => head && head.next;`,
    `function reverseList(head) {}`,
  ],
  right: [
    `
      function reverseList(head) {
        if (!head || !head.next) return head;
        const reversed = reverseList(head.next);
        let last = reversed;
        while (last.next) last = last.next;
        last.next = head;
        head.next = null;
        return reversed;
      }`,
    `${nodes} const reverseList = (head) => nodes(head).reduce((next, n) => Object.assign(n, { next, seen: true }), null);`,
  ],
} satisfies Rewrites;
