import type { Rewrites } from './types.ts';

const link = 'const link = (digits) => digits.reduce((next, val) => ({ val, next }), null);';

export default {
  mistakes: {
    'zero-gives-nothing': `const toDigitList = (n) => (n ? { val: n % 10, next: toDigitList((n - (n % 10)) / 10) } : null);`,
    'wrong-order': `function toDigitList(n) { let head = null; for (; n > 0; n = Math.trunc(n / 10)) head = new ListNode(n % 10, head); return head; }`,
    'not-rounded-down': `const toDigitList = (n) => new ListNode(n % 10, n < 10 ? null : toDigitList(n / 10));`,
    'thirty-two-bits': `const toDigitList = (n) => new ListNode(n % 10, n < 10 ? null : toDigitList((n / 10) >> 0));`,
    'extra-zero': `${link} const toDigitList = (n) => link([...('0' + n)].map(Number));`,
  },
  unrelated: [
    `${link} const toDigitList = (n) => link([...String(n)].map(Number).filter((digit, at) => digit || !at));`,
    `${link} const toDigitList = (n) => link([n]);`,
  ],
  right: [
    `${link} const toDigitList = (n) => link(Array.from(n.toString(), Number));`,
    `
      function toDigitList(n) {
        const big = BigInt(n);
        return { val: Number(big % 10n), next: big > 9n ? toDigitList(big / 10n) : null };
      }`,
  ],
} satisfies Rewrites;
