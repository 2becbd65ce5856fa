import type { Rewrites } from './types.ts';

/** A set that never changes a node, with these parts. */
const set = ({
  bends = 'true',
  rootIsRed = 'false',
  count = 'if (!this.has(val)) this.size++;',
  none = 'null',
  fresh = 'true',
}) => `
  const NIL = ${none};
  const node = (red, left, val, right) => ({ red, left, val, right });
  const top = (a, x, b, y, c, z, d) => node(true, node(false, a, x, b), y, node(false, c, z, d));
  function mend(red, l, val, r) {
    if (l?.red && l.left?.red) return top(l.left.left, l.left.val, l.left.right, l.val, l.right, val, r);
    if (r?.red && r.right?.red) return top(l, val, r.left, r.val, r.right.left, r.right.val, r.right.right);
    if (${bends} && l?.red && l.right?.red) return top(l.left, l.val, l.right.left, l.right.val, l.right.right, val, r);
    if (${bends} && r?.red && r.left?.red) return top(l, val, r.left.left, r.left.val, r.left.right, r.val, r.right);
    return node(red, l, val, r);
  }
  const put = (n, val) =>
    n === NIL ? node(${fresh}, NIL, val, NIL)
    : val === n.val ? n
    : val < n.val ? mend(n.red, put(n.left, val), n.val, n.right)
    : mend(n.red, n.left, n.val, put(n.right, val));
  const all = (n) => (n === NIL ? [] : [...all(n.left), n.val, ...all(n.right)]);
  class RedBlackSet {
    #root = NIL;
    size = 0;
    get root() { return this.#root; }
    add(val) {
      ${count}
      const grown = put(this.#root, val);
      this.#root = { ...grown, red: ${rootIsRed} };
      return this;
    }
    has(val) { let n = this.#root; while (n !== NIL && n.val !== val) n = val < n.val ? n.left : n.right; return n !== NIL; }
    [Symbol.iterator]() { return all(this.#root).values(); }
  }`;

export default {
  mistakes: {
    'counts-a-value-twice': set({ count: 'this.size += 1;' }),
    'red-root': set({ rootIsRed: 'this.size > 1 && grown.red' }),
    'two-reds-in-a-row': set({ bends: 'false' }),
  },
  unrelated: [set({ fresh: 'false' })],
  right: [
    set({}),
    set({ none: 'undefined' }),
    set({ none: "{ val: 'nil', red: false, left: null, right: null }" }),
    set({ none: '{ val: 0, red: false, left: null, right: null }' }),
  ],
} satisfies Rewrites;
