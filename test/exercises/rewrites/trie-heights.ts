import type { Rewrites } from './types.ts';

const below = '[...n.children.values()]';

export default {
  mistakes: {
    'stops-at-word-end': `const setHeights = (n) => (n.height = n.isWord ? 1 : 1 + Math.max(0, ...${below}.map(setHeights)));`,
    'stores-depth': `
      function setHeights(root) {
        for (let row = [root], d = 0; row.length; row = row.flatMap((n) => ${below}), d++) row.forEach((n) => (n.height = d));
      }`,
    'counts-edges': `const setHeights = (n) => (n.height = 1 + Math.max(-1, ...${below}.map(setHeights)));`,
    'only-the-root': `
      function setHeights(root) { for (let row = [root]; row.length; row = row.flatMap((n) => ${below})) root.height++; }`,
  },
  unrelated: [
    `const setHeights = (n) => (n.height = ${below}.map(setHeights).reduce((a, b) => a + b, 1));`,
    `const setHeights = (n) => (n.height = 1 + (${below}.map(setHeights).at(-1) ?? 0));`,
  ],
  right: [
    `const setHeights = (n) => (n.height = 1 + Math.max(0, ...${below}.map(setHeights)));`,
    `function setHeights(n, above = []) {
      const path = [n, ...above];
      path.forEach((node, i) => (node.height = Math.max(node.height, i + 1)));
      for (const child of ${below}) setHeights(child, path);
    }`,
  ],
} satisfies Rewrites;
