import type { Rewrites } from './types.ts';

/** A right codec in postorder, but for the parts that are replaced. */
function codec({
  mark = "'x'",

  isMark = `word === ${mark}`,
  key = '+word',
  sides = ['right', 'left'],
}) {
  return `
    var serialize = function (root) {
      const words = [];
      (function walk(node) { if (!node) return words.push(${mark}); walk(node.left); walk(node.right); words.push(node.val); })(root);
      return words.join(' ');
    };
    var deserialize = function (data) {
      const words = data.split(' ');
      return (function build() {
        const word = words.pop();
        if (${isMark}) return null;
        const node = new TreeNode(${key});
        node.${sides[0]} = build();
        node.${sides[1]} = build();
        return node;
      })();
    };`;
}

export default {
  mistakes: {
    'returns-the-tree': 'const serialize = (root) => root, deserialize = (data) => data;',
    'no-separator': `
      const serialize = (node) => (node ? node.val + serialize(node.left) + serialize(node.right) : '.');
      function deserialize(data) {
        const letters = data.match(/-?./g).reverse();
        const build = (letter = letters.pop()) => (letter === '.' ? null : new TreeNode(+letter, build(), build()));
        return build();
      }`,
    'minus-one-for-null': codec({ mark: "'-1'" }),
    'zero-is-falsy': codec({ isMark: '!+word' }),
    'keys-stay-strings': codec({ key: 'word' }),
  },
  unrelated: [codec({ sides: ['left', 'right'] })],
  right: [
    codec({}),
    `class TreeNode { constructor(val) { this.val = val; this.left = this.right = null; } }${codec({})}`,
    `Array.prototype.take = function () { return this.pop(); };${codec({}).replace('words.pop()', 'words.take()')}`,
    `${codec({})}\nconsole.log(deserialize(serialize(new TreeNode(1))));`,
  ],
} satisfies Rewrites;
