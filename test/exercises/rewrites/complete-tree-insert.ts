import type { Rewrites } from './types.ts';

const byDigits = (digits: string, answer = 'root'): string => `
  function appendComplete(root, size, val) {
    const added = { val, left: null, right: null };
    if (!root) return added;
    const sides = ${digits}.map((digit) => (+digit ? 'right' : 'left'));
    const last = sides.pop();
    sides.reduce((n, side) => n[side], root)[last] = added;
    return ${answer};
  }`;
const digits = '[...(size + 1).toString(2).slice(1)]';

export default {
  mistakes: {
    'always-goes-left': `
      function appendComplete(n, size, val) {
        if (!n) return new TreeNode(val);
        const side = n.left && !n.right ? 'right' : 'left';
        return { ...n, [side]: appendComplete(n[side], size, val) };
      }`,
    'visits-every-node': `
      function appendComplete(root, size, val) {
        const all = root ? [root] : [];
        for (const n of all) all.push(...[n.left, n.right].filter(Boolean));
        const values = [...all.map((n) => n.val), val];
        const build = (i) => (i > size ? null : new TreeNode(values[i], build(2 * i + 1), build(2 * i + 2)));
        return build(0);
      }`,
  },
  unrelated: [byDigits(`${digits}.reverse()`), byDigits(digits, 'added')],
  right: [
    byDigits(digits),
    `function appendComplete(root, size, val) {
      let height = 0;
      for (let n = root; n; n = n.left) height++;
      for (let n = root; n; n = n.right) console.log(n.val, height);
      const put = (n, bit) => {
        if (bit < 0) return new TreeNode(val);
        const { left, right } = n;
        return ((size + 1) >> bit) & 1 ? { ...n, right: put(right, bit - 1) } : { ...n, left: put(left, bit - 1) };
      };
      return put(root, 30 - Math.clz32(size + 1));
    }`,
  ],
} satisfies Rewrites;
