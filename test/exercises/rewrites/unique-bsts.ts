import type { Rewrites } from './types.ts';

/** `combine` adds to `out` the trees of one root, `key`, from the arrays `lefts` and `rights`. */
const overKeys = (combine: string, empty = '[null]'): string => `
  function on(keys) {
    if (!keys.length) return ${empty};
    const out = [];
    keys.forEach((key, at) => {
      const [lefts, rights] = [on(keys.slice(0, at)), on(keys.slice(at + 1))];
      ${combine}
    });
    return out;
  }
  const generateTrees = (n) => on([...Array(n).keys()].map((i) => i + 1));`;
const everyPair = 'for (const right of rights) for (const left of lefts)';

export default {
  mistakes: {
    'no-cartesian-product': overKeys('out.push({ val: key, left: lefts[0], right: rights[0] });'),
    'empty-range-gives-nothing': overKeys(`${everyPair} out.push({ val: key, left, right });`, '[]'),
    'root-reused': overKeys(
      `const top = { val: key }; ${everyPair} out.push(Object.assign(top, { left, right }));`,
    ),
  },
  unrelated: [
    overKeys(`${everyPair} out.push({ val: key - 1, left, right });`),
    overKeys(`${everyPair} out.push({ val: key, left: right, right: left });`),
  ],
  right: [
    overKeys(`${everyPair} out.push(structuredClone({ val: key, left, right }));`),
    `const insert = (t, k) => (!t ? new TreeNode(k) : k < t.val ? new TreeNode(t.val, insert(t.left, k), t.right) : new TreeNode(t.val, t.left, insert(t.right, k)));
    const text = (t) => (t ? t.val + text(t.left) + text(t.right) : '');
    function generateTrees(n) {
      const found = new Map();
      (function grow(tree, keys) {
        if (!keys.length) found.set(text(tree), tree);
        for (const key of keys) grow(insert(tree, key), keys.filter((other) => other !== key));
      })(null, Array.from({ length: n }, (_, i) => i + 1));
      return [...found.values()];
    }`,
  ],
} satisfies Rewrites;
