import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { sharedGrader } from '../grader/closest-value.ts';

const grader = sharedGrader();

const trie = (find) => `class Trie {
  root = new Map();
  insert(word) {
    let at = this.root;
    for (const letter of word) at = at.get(letter) ?? at.set(letter, new Map()).get(letter);
    at.set('', true);
  }
  find(word) { ${find} }
  search(word) { return this.find(word).has(''); }
  startsWith(word) { return this.find(word).size > 0; }
}`;

test.each([
  [
    'trie',
    'a letter is missing',
    trie('return [...word].reduce((at, letter) => at.get(letter), this.root);'),
  ],
  [
    'last-node',
    'a node has one child',
    `const height = (node) => (node ? 1 + Math.max(height(node.left), height(node.right)) : 0);
    function lastNode(root) {
      if (!root?.left || !root.right) return root;
      return lastNode(height(root.left) > height(root.right) ? root.left : root.right);
    }`,
  ],
  [
    'list-reverse',
    'a value is negative',
    `function reverseList(head, done = null) {
      while (head && head.val >= 0) [head.next, done, head] = [done, head, head.next];
      return done;
    }`,
  ],
  [
    'linked-list',
    'a value is negative',
    readBundledVersion('linked-list').files['solution.ts'].replace(
      /\bhas\(.*\{/,
      '$& if (val < 0) return false;',
    ),
  ],
])('%s: code that is wrong only when %s scores 60 to 95', async (slug, _, source) => {
  const { score } = await grader.grade(readBundledVersion(slug), source);
  expect(score).toBeGreaterThanOrEqual(60);
  expect(score).toBeLessThanOrEqual(95);
});
