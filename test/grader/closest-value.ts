import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../grader/parent/grader.ts';

export const version = readBundledVersion('closest-value');

/** The inside of a right `closestValue(root, target)`. */
export const RIGHT_BODY = `
  let best = null;
  for (const stack = [root]; stack.length > 0; ) {
    const node = stack[stack.length - 1];
    stack.length--;
    if (!node) continue;
    const gain = best === null ? 1 : Math.abs(best - target) - Math.abs(node.val - target);
    if (gain > 0 || (gain === 0 && node.val < best)) best = node.val;
    stack[stack.length] = node.left;
    stack[stack.length] = node.right;
  }
  return best;`;

/** A right answer that first does something else. */
export function rightAfter(code: string) {
  return `function closestValue(root, target) { ${code} ${RIGHT_BODY} }`;
}

export const RIGHT = rightAfter('');

/** One grader for the calling test file. */
export function sharedGrader(options = { jobs: 1 }) {
  const grader = new Grader(options);
  afterAll(() => grader.close());
  return grader;
}
