import type { Rewrites } from './types.ts';

const stack = (add) => `
  function* depthFirst(root) {
    for (const todo = root ? [root] : []; todo.length; ) { const node = todo.pop(); yield node.val; ${add}; }
  }`;

export default {
  mistakes: {
    'yield-without-star': `
      function* walk({ val, children }) { yield val; for (let i = 0; i < children.length; i++) yield walk(children[i]); }
      const depthFirst = (root) => (root ? walk(root) : []);`,
    eager: `
      function depthFirst(root, out = []) { if (root) { out.push(root.val); root.children.forEach((c) => depthFirst(c, out)); } return out; }`,
    'last-child-first': stack('todo.push(...node.children)'),
  },
  unrelated: [
    stack('todo.push(...node.children.reverse())'),
    stack('todo.unshift(...node.children.toReversed())'),
    `function* depthFirst(root) { if (!root) return; for (const c of root.children) yield* depthFirst(c); yield root.val; }`,
  ],
  right: [
    `function* depthFirst(root) { if (!root) return; yield root.val; for (const c of root.children) for (const v of depthFirst(c)) yield v; }`,
    `function* depthFirst(root) { if (root) { yield root.val; yield* root.children.values().flatMap(depthFirst); } }`,
  ],
} satisfies Rewrites;
