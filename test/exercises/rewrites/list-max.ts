import type { Rewrites } from './types.ts';

const values = 'const all = (n) => (n ? [n.val, ...all(n.next)] : []);';

export default {
  mistakes: {
    'starts-at-zero': `const maxValue = (head) => (head ? Math.max(head.val, maxValue(head.next)) : 0);`,
    'skips-last-node': `${values} const maxValue = (head) => head && Math.max(head.val, ...all(head).slice(0, -1));`,
    'skips-first-node': `${values} const maxValue = (head) => head && Math.max(...all(head.next));`,
    'zero-is-falsy': `${values} const maxValue = (head) => all(head).reduce((best, v) => (best ? Math.max(best, v) : v), null);`,
  },
  unrelated: [
    `${values} const maxValue = (head) => head && Math.min(...all(head));`,
    `${values} const maxValue = (head) => all(head).sort().at(-1) ?? null;`,
    `const maxValue = (head) => head && head.val;`,
  ],
  right: [
    `${values} const maxValue = (head) => all(head).sort((a, b) => b - a)[0] ?? null;`,
    `${values} function maxValue(head) { const list = all(head); return list.find((v) => list.every((w) => w <= v)) ?? null; }`,
  ],
} satisfies Rewrites;
