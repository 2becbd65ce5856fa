export const SUM = 'const f = (root) => (root ? root.val + f(root.left) + f(root.right) : 0);';

/** An exercise that sums a tree, with these groups after 10 points of examples. */
export function sumExercise(groups: string, settings = '', moreFiles = {}) {
  const definition = `import { functionExercise, inOrder, t } from 'treegrade/kit';
    export default functionExercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f',
      parameters: { root: t.binaryTree() }, returns: t.number(),
      generate: (random, size) => ({ root: random.binaryTree(size) }), ${settings}
      groups: [{ name: 'examples', points: 10, cases: 'examples' },
        ${groups}] });`;
  const files = {
    'exercise.ts': definition,
    'solution.ts': SUM,
    'starter.ts': 'const f = (root) => 0;',
    'statement.md': '```example\nroot = [1, 2, 3]\n=> 6\n```\n',
    ...moreFiles,
  };
  return { slug: 'trial', files };
}
