import type { Rewrites } from './types.ts';

const lines = (below, line = "pad + n.val + '\\n'") => `
  const go = (n, pad = '') => [${line}].concat(...n.children.map((c) => ${below})).join('');
  const outline = (root) => (root ? go(root) : '');`;

export default {
  mistakes: {
    'level-not-passed': lines('go(c)'),
    'shared-level': lines("go(c, (pad += '\\t'))"),
    'last-newline-missing': `
      const go = (n, pad) => [pad + n.val, ...n.children.map((c) => go(c, pad + '\\t'))].join('\\n');
      const outline = (root) => (root ? go(root, '') : '');`,
  },
  unrelated: [lines("go(c, pad + '  ')"), lines("go(c, pad + '\\t')", "n.val + pad + '\\n'")],
  right: [
    `const outline = (root) => root ? root.val + '\\n' + root.children.map(outline).join('').replace(/^(?=.)/gm, '\\t') : '';`,
    `let level = 0;
    function outline(root) {
      if (!root) return '';
      let text = '';
      for (let i = 0; i < level; i++) text += '\\t';
      level++;
      text += root.val + '\\n' + root.children.map((c) => outline(c)).join('');
      level--;
      return text;
    }`,
  ],
} satisfies Rewrites;
