import type { Rewrites } from './types.ts';

const nodes = `
  const all = (n) => (n ? [n, ...all(n.next)] : []);
  const link = (list) => list.reduceRight((next, n) => Object.assign(n, { next }), null);`;

export default {
  mistakes: {
    'does-not-advance': `
      function removeElements(head, val) {
        const start = { next: head };
        for (let before = start, at = head; at; ) {
          if (at.val === val) at = before.next = at.next;
          else before = at;
        }
        return start.next;
      }`,
    'head-unhandled': `${nodes} const removeElements = (head, val) => link(all(head).filter((n) => n === head || n.val !== val));`,
    'skips-after-removal': `
      function removeElements(head, val) {
        const start = { next: head };
        for (let before = start, at = head; at; before = at, at = at.next) if (at.val === val) before.next = at.next;
        return start.next;
      }`,
    'first-match-only': `const removeElements = (n, val) => n && (n.val === val ? n.next : Object.assign(n, { next: removeElements(n.next, val) }));`,
    'copies-nodes': `${nodes} const removeElements = (head, val) => link(all(head).filter((n) => n.val !== val).map((n) => ({ ...n })));`,
  },
  unrelated: [
    `${nodes} const removeElements = (head, val) => link(all(head).filter((n) => n.val === val));`,
    `${nodes} const removeElements = (head, val) => link(all(head).filter((n) => n.val > val));`,
    `const removeElements = (head) => head;`,
  ],
  right: [
    `${nodes} const removeElements = (head, val) => link(all(head).filter((n) => n.val !== val));`,
    `
      function removeElements(head, val) {
        const start = { next: head };
        for (;;) {
          let before = start;
          while (before.next && before.next.val !== val) before = before.next;
          const gone = before.next;
          if (!gone) return start.next;
          [before.next, gone.next] = [gone.next, null];
        }
      }`,
  ],
} satisfies Rewrites;
