import type { Rewrites } from './types.ts';

const walk = 'function* walk(n) { if (n) { yield* walk(n.left); yield n.val; yield* walk(n.right); } }';

export default {
  mistakes: {
    'preorder-instead': `
      function inorderTraversal(root) {
        const out = [];
        for (const todo = [root]; todo.length; ) {
          const n = todo.pop();
          if (n) out.push(n.val), todo.push(n.right, n.left);
        }
        return out;
      }`,
    'shared-accumulator': `${walk} let out = []; const inorderTraversal = (root) => (out = [...out, ...walk(root)]);`,
    'result-not-used': `
      function inorderTraversal(n, out = []) {
        if (n) out.concat(inorderTraversal(n.left)), out.push(n.val), out.concat(inorderTraversal(n.right));
        return out;
      }`,
  },
  unrelated: [
    `${walk} const inorderTraversal = (root) => [...walk(root)].reverse();`,
    `${walk} const inorderTraversal = (root) => [...walk(root)].sort((a, b) => a - b);`,
    'const inorderTraversal = (n) => (n ? [...inorderTraversal(n.left), ...inorderTraversal(n.right), n.val] : []);',
  ],
  right: [
    `${walk} const inorderTraversal = (root) => Array.from(walk(root));`,
    // Morris's walk changes links as it goes, and puts them all back.
    `function inorderTraversal(n) {
      const out = [];
      while (n) {
        let last = n.left;
        while (last?.right && last.right !== n) last = last.right;
        if (last && !last.right) { last.right = n; n = n.left; continue; }
        if (last) last.right = null;
        out.push(n.val);
        n = n.right;
      }
      return out;
    }`,
  ],
} satisfies Rewrites;
