import type { Rewrites } from './types.ts';

const withStack = (record: string, children: string): string => `
  function postorderTraversal(root) {
    const out = [];
    for (const todo = [root]; todo.length; ) {
      const n = todo.pop();
      if (n) out.${record}(n.val), todo.push(${children});
    }
    return out;
  }`;

export default {
  mistakes: {
    recursive: `
      function* walk(n) { if (n) { yield* walk(n.left); yield* walk(n.right); yield n.val; } }
      const postorderTraversal = (root) => [...walk(root)];`,
    'revisits-right-child': `
      function postorderTraversal(n) {
        const [out, path] = [[], []];
        while (n || path.length) {
          if (n) path.push(n), (n = n.left);
          else if (!(n = path[path.length - 1].right)) out.push(path.pop().val);
        }
        return out;
      }`,
  },
  unrelated: [withStack('push', 'n.left, n.right'), withStack('unshift', 'n.right, n.left')],
  right: [
    withStack('unshift', 'n.left, n.right'),
    `function postorderTraversal(root) {
      const [out, opened, todo] = [[], new Set(), [root]];
      while (todo.length) {
        const n = todo.pop();
        if (opened.has(n)) out.push(n.val);
        else if (n) opened.add(n), todo.push(n, n.right, n.left);
      }
      return out;
    }`,
  ],
} satisfies Rewrites;
