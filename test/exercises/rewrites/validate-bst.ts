import type { Rewrites } from './types.ts';

const keys = 'const keys = (n) => (n ? [...keys(n.left), n.val, ...keys(n.right)] : []);';
const everyKey = (test: string): string =>
  `${keys} const isValidBST = (root) => keys(root).every((key, i, all) => ${test});`;

export default {
  mistakes: {
    'checks-children-only': `
      function isValidBST(root) {
        const fits = (n, low, high) => !n || (low < n.val && n.val < high && fits(n.left, -Infinity, n.val) && fits(n.right, n.val, Infinity));
        return fits(root, -Infinity, Infinity);
      }`,
    'compares-node-to-value': `
      function isValidBST(n, low = null, high = null) {
        if (!n) return true;
        if ((low && n.val <= low) || (high && n.val >= high)) return false;
        return isValidBST(n.left, low, n) && isValidBST(n.right, n, high);
      }`,
    'allows-equal-keys': everyKey('i === 0 || all[i - 1] <= key'),
    'zero-is-falsy': everyKey('!all[i - 1] || all[i - 1] < key'),
    'limits-too-narrow': everyKey('key > (all[i - 1] ?? -2147483648) && key < 2147483647'),
    'starts-at-zero': everyKey('key > (all[i - 1] ?? Number.MIN_VALUE)'),
    'global-not-reset': `${keys}
      let last = null;
      function isValidBST(root) {
        for (const key of keys(root)) {
          if (last !== null && last >= key) return false;
          last = key;
        }
        return true;
      }`,
  },
  unrelated: [
    everyKey('all.indexOf(key) === i'),
    `${keys} const isValidBST = (root) => !!root && keys(root).every((key, i, all) => !i || all[i - 1] < key);`,
    'function isValidBST(root) { return true; }',
  ],
  right: [
    `${keys} const isValidBST = (root) => String(keys(root)) === String([...new Set(keys(root))].sort((a, b) => a - b));`,
    `function isValidBST(root) {
      const todo = [[root, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]];
      for (const [n, low, high] of todo) {
        if (!n) continue;
        if (n.val < low || n.val > high) return false;
        todo.push([n.left, low, n.val - 1], [n.right, n.val + 1, high]);
      }
      return true;
    }`,
  ],
} satisfies Rewrites;
