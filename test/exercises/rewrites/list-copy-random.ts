import type { Rewrites } from './types.ts';

const copying = (link: string, afterwards = '') => `
  function copyRandomList(head) {
    const old = [];
    for (let n = head; n; n = n.next) old.push(n);
    const made = old.map((n) => new _Node(n.val));
    old.forEach((n, i) => Object.assign(made[i], { next: made[i + 1] ?? null, random: n.random && ${link} }));
    ${afterwards}
    return made[0] ?? null;
  }`;
const rightLink = 'made[old.indexOf(n.random)]';

export default {
  mistakes: {
    'finds-copies-by-value': copying('made.findLast((m) => m.val === n.random.val)'),
    'links-into-the-old-list': copying('n.random'),
    'old-list-not-restored': copying(rightLink, 'old.forEach((n, i) => (n.next = made[i]));'),
  },
  unrelated: [copying('made[0]'), copying('null')],
  right: [
    copying(rightLink),
    copying(rightLink).replace('made[0] ?? null', 'made[0]'),
    `
      function Node(val, next, random) { this.val = val; this.next = next; this.random = random; }
      var copyRandomList = function (head) {
        for (let n = head; n; n = n.next) n.twin = new Node(n.val);
        for (let n = head; n; n = n.next) [n.twin.next, n.twin.random] = [n.next?.twin, n.random?.twin];
        return head && head.twin;
      };`,
    `const copyRandomList = (head) => structuredClone(head);`,
  ],
} satisfies Rewrites;
