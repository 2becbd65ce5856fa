import type { Rewrites } from './types.ts';

const rows = `const rows = (row) => (row.length ? [row.map((n) => n.val), ...rows(row.flatMap((n) => [n.left, n.right]).filter(Boolean))] : []);`;

export default {
  mistakes: {
    'stack-for-queue': `
      const levelOrder = (root) => {
        const [out, todo] = [[], root ? [root] : []];
        while (todo[0]) {
          out.push([]);
          for (let left = todo.length; left--; ) {
            const node = todo.shift();
            out.at(-1).push(node.val);
            for (const child of [node.left, node.right]) if (child) todo.unshift(child);
          }
        }
        return out;
      };`,
    'empty-tree-unhandled': `${rows} const levelOrder = (root) => rows([root]);`,
    'level-size-read-late': `
      function levelOrder(root) {
        const [out, todo] = [[], root ? [root] : []];
        while (todo.length) {
          const row = [];
          while (row.length < todo.length) {
            const [node] = todo.splice(0, 1);
            row.push(node.val);
            todo.push(...[node.left, node.right].filter(Boolean));
          }
          out.push(row);
        }
        return out;
      }`,
    'shared-accumulator': `${rows}
      var out = [];
      function levelOrder(root) {
        rows(root ? [root] : []).forEach((row, depth) => (out[depth] = (out[depth] || []).concat(row)));
        return out;
      }`,
  },
  unrelated: [
    `${rows} const levelOrder = (root) => rows(root ? [root] : []).reverse();`,
    `${rows} const levelOrder = (root) => rows(root ? [root] : []).map((row) => row.reverse());`,
    `${rows} const levelOrder = (root) => rows(root ? [root] : []).map((row) => row.filter(Boolean));`,
    `${rows} const levelOrder = (root) => rows(root ? [root] : []).flat();`,
  ],
  right: [
    `function levelOrder(root) {
      if (!root) return [];
      const [a, b] = [levelOrder(root.left), levelOrder(root.right)];
      return [[root.val], ...(a.length > b.length ? a : b).map((_, i) => [...(a[i] ?? []), ...(b[i] ?? [])])];
    }`,
    `function levelOrder(root) {
      const at = (node, depth) => (!node ? [] : depth ? at(node.left, depth - 1).concat(at(node.right, depth - 1)) : [node.val]);
      const out = [];
      for (let row; (row = at(root, out.length)).length; ) out.push(row);
      return out;
    }`,
  ],
} satisfies Rewrites;
