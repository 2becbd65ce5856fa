import type { Rewrites } from './types.ts';

const up = 'const up = (n) => (n ? [n.val, ...up(n.parent)] : []);';

export default {
  mistakes: {
    'shared-accumulator': `
      const seen = [];
      function ancestors(node, into = seen) {
        while ((node = node.parent)) into.push(node.val);
        return [...into];
      }`,
    'includes-self': `${up} const ancestors = (node) => up(node);`,
    'root-first': `${up} const ancestors = (node) => up(node.parent).reverse();`,
    'root-left-out': `${up} const ancestors = (node) => up(node.parent).slice(0, -1);`,
  },
  unrelated: [
    `${up} const ancestors = (node) => up(node.parent).sort((a, b) => a - b);`,
    `${up} const ancestors = (node) => up(node.parent).slice(0, 1);`,
  ],
  right: [
    `
      const found = [];
      function ancestors(node) {
        found.length = 0;
        while ((node = node.parent)) found.push(node.val);
        return found;
      }`,
    `const ancestors = ({ parent }, found = []) => (parent ? ancestors(parent, found.concat(parent.val)) : found);`,
  ],
} satisfies Rewrites;
