import type { Rewrites } from './types.ts';

/** One function for both sides, with these parts. */
const inserting = ({
  afterTurn = 'measure(n); measure(top);',
  inner = 'if (h(n[side][other]) > h(n[side][side])) n[side] = lift(n[side], other, side);',
  tipsOver = 'h(n[side]) > h(n[other]) + 1',
  leaf = 'new AvlNode(val)',
}) => `
  const h = (n) => n?.height ?? 0;
  const measure = (n) => (n.height = Math.max(h(n.left), h(n.right)) + 1);
  function lift(n, side, other) {
    const top = n[side];
    n[side] = top[other];
    top[other] = n;
    ${afterTurn}
    return top;
  }
  function insert(n, val) {
    if (!n) return ${leaf};
    const [side, other] = val < n.val ? ['left', 'right'] : ['right', 'left'];
    n[side] = insert(n[side], val);
    if (${tipsOver}) {
      ${inner}
      return lift(n, side, other);
    }
    measure(n);
    return n;
  }`;

export default {
  mistakes: {
    'never-rotates': inserting({ tipsOver: 'false' }),
    'no-double-rotation': inserting({ inner: '' }),
    'stale-heights': inserting({ afterTurn: '' }),
  },
  unrelated: [inserting({ leaf: 'new AvlNode(val + 1)' })],
  right: [
    inserting({ leaf: '{ val, left: null, right: null, height: 1 }' }),
    `class AvlNode { left = null; right = null; height = 1; constructor(val) { this.val = val; } isAbove(val) { return val < this.val; } }
      ${inserting({}).replace('val < n.val', 'n.isAbove(val)')}`,
  ],
} satisfies Rewrites;
