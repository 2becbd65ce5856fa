import { closestValue } from '../../../exercises/closest-value/solution.ts';
import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { slug } from '../class-submissions.ts';
import { buildTree, type PlainGroup } from './level-order-tree.ts';

/** Every case that Treegrade runs, in a form that needs nothing of Treegrade. */
export function plainCases(): PlainGroup[] {
  return readBundledVersion(slug).groups.map(({ name, cases }) => ({
    name,
    cases: cases.map(({ input }) => {
      const [values, target] = input as [(number | null)[], number];
      return { values, target, expected: closestValue(buildTree(values), target) };
    }),
  }));
}
