import type { Rewrites } from './types.ts';

/** A right answer, but for the parts that are replaced. */
function insert({ goesRight = 'val >= above.val', parent = 'above', answer = 'root', skip = 'false' }) {
  return `
    function insertWithParent(root, val, above = root) {
      if (!root) return new ParentNode(val);
      if (${skip}) return root;
      const side = ${goesRight} ? 'right' : 'left';
      if (above[side]) return insertWithParent(root, val, above[side]);
      const leaf = (above[side] = { val, left: null, right: null, parent: ${parent} });
      return ${answer};
    }`;
}

export default {
  mistakes: {
    'parent-not-set': `${insert({ parent: 'undefined' })}`,
    'returns-new-node': `${insert({ answer: 'leaf' })}`,
    'equal-goes-left': `${insert({ goesRight: 'val > above.val' })}`,
    'equal-ignored': `${insert({ skip: 'val === above.val' })}`,
  },
  unrelated: [
    `function insertWithParent(root, val) { if (!root) return new ParentNode(val); const side = val < root.val ? 'left' : 'right'; if (root[side]) insertWithParent(root[side], val); else root[side] = val; return root; }`,
    `${insert({ goesRight: 'true' })}`,
    `${insert({ answer: 'null' })}`,
  ],
  right: [
    `${insert({})}`,
    `
      function relink(node, parent) {
        if (!node) return null;
        return Object.assign(node, { parent, left: relink(node.left, node), right: relink(node.right, node) });
      }
      function add(node, val) {
        if (!node) return new ParentNode(val);
        return Object.assign(node, val < node.val ? { left: add(node.left, val) } : { right: add(node.right, val) });
      }
      const insertWithParent = (root, val) => relink(add(root, val), null);`,
  ],
} satisfies Rewrites;
