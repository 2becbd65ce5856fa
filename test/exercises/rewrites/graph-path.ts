import type { Rewrites } from './types.ts';

const search = (enter, step = 'const rest = go(edge.to); if (rest) return [node.val, ...rest];') => `
  function findPath(start, goal) {
    const seen = [];
    const go = (node) => {
      ${enter}
      if (node.val === goal.val) return [node.val];
      for (const edge of node.edges) { ${step} }
      return null;
    };
    return go(start);
  }`;
const once = 'if (seen.includes(node)) return null; seen.push(node);';

export default {
  mistakes: {
    'keeps-dead-ends': `
      function findPath(node, goal, trail = []) {
        trail.push(node.val);
        return node === goal || node.edges.some((e) => !trail.includes(e.to.val) && findPath(e.to, goal, trail)) ? trail : null;
      }`,
    'marks-the-graph': search('if (node.colour) return null; node.colour = "grey";'),
    'no-visited-set': search(''),
  },
  unrelated: [
    search(once, 'const rest = go(edge.to); if (rest) return [...rest, node.val];'),
    search(once, 'const rest = go(edge.to); return rest && [node.val, ...rest];'),
  ],
  right: [
    search(once),
    `function* paths(node, goal, above) {
      if (above.some((other) => other === node)) return;
      if (node === goal) yield [...above, node].map(({ val }) => val);
      else for (const { to } of node.edges) yield* paths(to, goal, [...above, node]);
    }
    const findPath = (start, goal) => [...paths(start, goal, [])].at(-1) ?? null;`,
  ],
} satisfies Rewrites;
