import type { Rewrites } from './types.ts';

const below = `
  function below(node) {
    const all = new Set(node.edges.map((e) => e.to));
    all.forEach((each) => each.edges.forEach((e) => all.add(e.to)));
    return all;
  }`;
const answer = (expression) => `${below} const wouldCycle = (from, to) => ${expression};`;

export default {
  mistakes: {
    'direct-edges-only': `function wouldCycle(a, b) { for (const e of b.edges) if (e.to.val === a.val) return true; return a.val === b.val; }`,
    'wrong-direction': answer('from === to || below(from).has(to)'),
    'same-node-missed': answer('below(to).has(from)'),
    'first-edge-only': `function wouldCycle(from, to) { while (to && to !== from) to = to.edges[0]?.to; return !!to; }`,
    'no-visited-set': `
      function wouldCycle(from, to) {
        for (const todo = [to]; todo.length; ) { const n = todo.shift(); if (n === from) return true; todo.push(...n.edges.map((e) => e.to)); }
        return false;
      }`,
  },
  unrelated: [
    answer('from === to || below(to).has(from) || below(from).has(to)'),
    answer('below(to).size > 0'),
  ],
  right: [
    answer('from === to || below(to).has(from)'),
    `function wouldCycle(from, to) {
      const known = { [to.val]: to };
      for (let size = 0; size < (size = Object.keys(known).length); ) {
        Object.values(known).forEach((n) => n.edges.forEach((e) => (known[e.to.val] = e.to)));
      }
      return from.val in known;
    }`,
  ],
} satisfies Rewrites;
