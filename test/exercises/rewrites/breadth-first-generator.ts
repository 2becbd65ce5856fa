import type { Rewrites } from './types.ts';

const walk = (take, after) => `
  const breadthFirst = function* (tree) {
    let todo = [tree].filter(Boolean);
    while (todo[0]) { const { val, children } = todo.${take}(); yield val; ${after} }
  };`;

export default {
  mistakes: {
    'stack-for-queue': walk('pop', 'todo = todo.concat(children.toReversed());'),
    'stops-at-first-leaf': walk('shift', 'todo = children.length ? todo.concat(children) : [];'),
    eager: `
      function breadthFirst(root) {
        const rows = [];
        const file = (node, depth) => { (rows[depth] ??= []).push(node.val); node.children.forEach((c) => file(c, depth + 1)); };
        if (root) file(root, 0);
        return rows.flat();
      }`,
    'children-then-recursion': `
      function* row(nodes) { yield* nodes.map((n) => n.val); for (const n of nodes) yield* row(n.children); }
      const breadthFirst = (root) => row(root ? [root] : []);`,
  },
  unrelated: [
    walk('shift', 'todo.push(...children.toReversed());'),
    walk('shift', 'todo.push(...children.splice(0));'),
    walk('shift', 'todo.push(...children.slice(1));'),
  ],
  right: [
    walk('pop', 'for (const child of children) todo.unshift({ ...child });'),
    `function* at(node, depth) { if (depth === 0) yield node.val; else for (const c of node.children) yield* at(c, depth - 1); }
    function* breadthFirst(root) {
      for (let depth = 0, any = !!root; any; depth++) { any = false; for (const v of at(root, depth)) { any = true; yield v; } }
    }`,
    `function* nodes(root) { yield root; for (const node of nodes.seen) for (const c of node.children) { nodes.seen.push(c); yield c; } }
    function breadthFirst(root) { nodes.seen = [root]; return root ? nodes(root).map((node) => node.val) : []; }`,
  ],
} satisfies Rewrites;
