import type { Rewrites } from './types.ts';

const build = (children) => `
  function buildTree(values, depth, val = 0) { return { val, children: depth ? ${children} : [] }; }`;

export default {
  mistakes: {
    'result-not-returned': `
      function buildTree(values, depth, node = new NaryNode()) {
        if (depth < 1) return node;
        node.children = values.map((v) => new NaryNode(v));
        node.children.forEach((child) => buildTree(values, depth - 1, child));
      }`,
    'shared-children': `
      function buildTree(values, depth) {
        if (!depth) return new NaryNode();
        const below = buildTree(values, depth - 1);
        return new NaryNode(0, values.map((val) => ({ ...below, val })));
      }`,
    'one-level-short': `
      const buildTree = (values, depth, val = 0) => new NaryNode(val, depth > 1 ? values.map((v) => buildTree(values, depth - 1, v)) : []);`,
  },
  unrelated: [
    build('values.map((v, i) => buildTree(values, depth - 1, i))'),
    build('values.toReversed().map((v) => buildTree(values, depth - 1, v))'),
    'function buildTree() {}',
  ],
  right: [
    build('values.map((v) => buildTree(values, depth - 1, v))'),
    `class Choice {
      #below;
      constructor(val, values, left) { this.val = val; this.#below = left ? values.map((v) => new Choice(v, values, left - 1)) : []; }
      get children() { return this.#below; }
    }
    const buildTree = (values, depth) => new Choice(0, values, depth);`,
  ],
} satisfies Rewrites;
