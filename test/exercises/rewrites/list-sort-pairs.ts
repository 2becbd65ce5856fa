import type { Rewrites } from './types.ts';

const nodes = `
  const all = (n) => (n ? [n, ...all(n.next)] : []);
  const pairs = (n) => (n ? [[n, n.next], ...pairs(n.next.next)] : []);
  const number = ([tens, ones]) => Number('' + tens.val + ones.val);
  const sorted = (head) => pairs(head).sort((a, b) => number(a) - number(b)).flat();
  const link = (list) => list.reduceRight((next, n) => Object.assign(n, { next }), null);`;

export default {
  mistakes: {
    'sorts-single-digits': `${nodes} function sortPairs(head) { const digits = all(head).map((n) => n.val).sort(); all(head).forEach((n, i) => (n.val = digits[i])); return head; }`,
    'first-digit-only': `${nodes} const sortPairs = (head) => link([...Array(10).keys()].flatMap((digit) => pairs(head).filter(([tens]) => tens.val === digit)).flat());`,
    'copies-nodes': `${nodes} const sortPairs = (head) => link(sorted(head).map(({ val }) => ({ val })));`,
    'swaps-values': `${nodes} function sortPairs(head) { const digits = sorted(head).map((n) => n.val); all(head).forEach((n, i) => (n.val = digits[i])); return head; }`,
    'leaves-a-cycle': `${nodes} function sortPairs(head) { const list = sorted(head); list.slice(1).forEach((n, i) => (list[i].next = n)); return list[0] ?? null; }`,
  },
  unrelated: [
    `${nodes} const sortPairs = (head) => link(pairs(head).sort((a, b) => number(b) - number(a)).flat());`,
    `${nodes} const sortPairs = (head) => link(pairs(head).sort((a, b) => a[1].val - b[1].val).flat());`,
  ],
  right: [
    `${nodes} const sortPairs = (head) => link(sorted(head));`,
    `
      const tens = (n) => n.val, ones = (n) => n.next.val, value = (n) => tens(n) * 10 + ones(n), after = (n) => n.next.next;
      function sortPairs(head) {
        const start = new ListNode(-1, head);
        for (let pass = head ? 500 : 0, swapped = true; pass > 0 && swapped; pass--) {
          swapped = false;
          for (let before = start; after(before.next); before = before.next.next) {
            const a = before.next, b = after(a);
            if (value(a) <= value(b)) continue;
            [before.next, a.next.next, b.next.next, swapped] = [b, after(b), a, true];
          }
        }
        return start.next;
      }`,
  ],
} satisfies Rewrites;
