import type { Rewrites } from './types.ts';

const nodes = 'const nodes = (n) => (n ? [n, ...nodes(n.next)] : []);';
const sorted = `${nodes} const sorted = (a, b) => [...nodes(a), ...nodes(b)].sort((x, y) => x.val - y.val);`;
const chain = 'const chain = (all) => all.reduceRight((next, n) => Object.assign(n, { next }), null);';

export default {
  mistakes: {
    'copies-nodes': `${sorted} const mergeTwoLists = (a, b) => sorted(a, b).reduceRight((next, n) => new ListNode(n.val, next), null);`,
    'drops-the-rest': `
      function mergeTwoLists(a, b) {
        const helper = {next: null};
        for (let end = helper; a && b; end = end.next) {
          end.next = b.val < a.val ? b : a;
          if (end.next === a) a = a.next; else b = b.next;
        }
        return helper.next;
      }`,
    'drops-an-equal-value': `${chain}
      function mergeTwoLists(a, b) {
        const taken = [];
        while (a || b) {
          if (a && b && a.val === b.val) b = b.next;
          else if (!b || (a && a.val < b.val)) taken.push(a), (a = a.next);
          else taken.push(b), (b = b.next);
        }
        return chain(taken);
      }`,
    'returns-the-helper': `${sorted} ${chain} const mergeTwoLists = (a, b) => new ListNode(0, chain(sorted(a, b)));`,
  },
  unrelated: [`${nodes} ${chain} const mergeTwoLists = (a, b) => chain([...nodes(a), ...nodes(b)]);`],
  right: [
    `${sorted} ${chain} var mergeTwoLists = function (list1, list2) { return chain(sorted(list2, list1)); };`,
  ],
} satisfies Rewrites;
