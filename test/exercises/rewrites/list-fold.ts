import type { Rewrites } from './types.ts';

/** Three right functions, but for those that are replaced. */
function functions({
  ends = '!n',
  map = '({ val: f(n.val), next: map(n.next, f) })',
  filter = '(p(n.val) ? { val: n.val, next: filter(n.next, p) } : filter(n.next, p))',
  fold = 'fold(n.next, f, f(z, n.val))',
}) {
  return `
    const map = (n, f) => (${ends} ? null : ${map});
    const filter = (n, p) => (${ends} ? null : ${filter});
    const fold = (n, f, z) => (${ends} ? z : ${fold});
    module.exports = { map, filter, fold };`;
}

export default {
  mistakes: {
    'maps-the-rest-first': functions({ map: '({ next: map(n.next, f), val: f(n.val) })' }),
    'filters-the-rest-first': functions({
      filter: '((next) => (p(n.val) ? { val: n.val, next } : next))(filter(n.next, p))',
    }),
    'folds-from-the-right': functions({ fold: 'f(fold(n.next, f, z), n.val)' }),
    'changes-the-list': functions({ map: 'Object.assign(n, { val: f(n.val), next: map(n.next, f) })' }),
    'stops-at-falsy': functions({ ends: '!n || !n.val' }),
  },
  unrelated: [
    functions({ filter: '(p(n.val) ? filter(n.next, p) : { val: n.val, next: filter(n.next, p) })' }),
  ],
  right: [functions({}), functions({ map: 'new ListNode(f(n.val, n), map(n.next, f))' })],
} satisfies Rewrites;
