import type { Rewrites } from './types.ts';

const walk = ({ keep = 'n.isWord', next = 'text + c', descend = 'true' }) => `
  function words(root) {
    const out = [];
    for (const todo = [[root, '']]; todo.length; ) {
      let [n, text] = todo.pop();
      if (${keep}) out.push(text);
      if (${descend}) for (const c of n.children.keys()) todo.push([n.children.get(c), ${next}]);
    }
    return out;
  }`;

export default {
  mistakes: {
    'stops-at-word-end': walk({ descend: '!n.isWord' }),
    'prefix-lost': walk({ next: 'c' }),
    'leaves-only': walk({ keep: 'n.isWord && !n.children.size' }),
    'prefix-keeps-growing': walk({ next: '(text += c)' }),
  },
  unrelated: [walk({ next: 'c + text' }), walk({ keep: 'text' })],
  right: [
    walk({}),
    `function* spell(node, path) {
      if (node.isWord) yield path.join('');
      for (const [c, child] of node.children) { path.push(c); yield* spell(child, path); path.pop(); }
    }
    const words = (root) => [...spell(root, [])].sort();`,
  ],
} satisfies Rewrites;
