import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { listBundledExercises, readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../grader/parent/grader.ts';
import { studentView } from '../../grader/parent/student-view.ts';
import { sharedGrader } from './closest-value.ts';
import { sumExercise } from './trial-exercise.ts';

const faults = [];
const grader = sharedGrader({ jobs: 1, onFault: (fault) => faults.push(fault) });
afterEach(() => expect(faults.splice(0)).toEqual([]));

async function feedbackOn(exercise, source, by = grader) {
  const version = typeof exercise === 'string' ? readBundledVersion(exercise) : exercise;
  const result = await by.grade(version, source);
  expect(result.verdict).not.toBe('accepted');
  return { ...result, ...(await by.explain(version, source, result)) };
}

const markedLine = (source) => source.split('\n').findIndex((line) => line.includes('// here')) + 1;

/** What a member of staff would get by following the repair. */
function applied(source, repair) {
  const lines = source.split('\n');
  for (const { line, before, after } of repair.toReversed())
    lines.splice(line - 1, before ? before.split('\n').length : 0, after);
  return lines.join('\n');
}

const depth = (base, step = '1 + Math.max(maxDepth(root.left), maxDepth(root.right))') =>
  `function maxDepth(root: TreeNode | null): number {\n  ${base}\n  return ${step}\n}`;

describe('one small bug', () => {
  test.each([
    ['a constant', 'max-depth', depth('if (!root) return 1; // here'), 'check what is returned: `1`'],
    [
      'a missing guard',
      'max-depth',
      depth('', '1 + Math.max(maxDepth(root.left), maxDepth(root.right)) // here'),
      'stop early',
    ],
    [
      'the same side twice, without semicolons',
      'max-depth',
      `const maxDepth = (root) => {
        if (!root) return 0
        const a = maxDepth(root.left)
        const b = maxDepth(root.left) // here
        return Math.max(a, b) + 1
      }`,
      '`root.left` does not lead',
    ],
    [
      'numbers sorted as text',
      'list-max',
      `function maxValue(head) {
        const values = [];
        for (; head; head = head.next) values.push(head.val);
        values.sort(); // here
        return values.pop() ?? null;
      }`,
      '`values.sort()` is not told how to compare',
    ],
    [
      'a loop that stops at the last node',
      'list-max',
      `function maxValue(head) {
        if (!head) return null;
        let best = head.val;
        while (head.next !== null) { // here
          best = Math.max(best, head.val);
          head = head.next;
        }
        return best;
      }`,
      'the loop tests `head.next`, which is one node ahead',
    ],
    [
      'a loop that needs a node to start from',
      'list-remove',
      `function removeElements(head, val) {
        while (head?.val === val) head = head.next;
        let at = head;
        while (at.next) { // here
          if (at.next.val === val) at.next = at.next.next;
          else at = at.next;
        }
        return head;
      }`,
      'the loop tests `at.next` even when no node is there',
    ],
    [
      'a limit that moves',
      'level-order',
      `function levelOrder(root) {
        const [rows, waiting] = [[], root ? [root] : []];
        while (waiting.length) {
          rows.push([]);
          for (let n = 0; n < waiting.length; n++) { // here
            const { val, left, right } = waiting.shift();
            rows.at(-1).push(val);
            waiting.push(...[left, right].filter(Boolean));
          }
        }
        return rows;
      }`,
      '`waiting.length` changes while the loop is running',
    ],
    [
      'no rule for a tie',
      'closest-value-bst',
      `function closestValue(root, target) {
        let near = root.val;
        for (let at = root; at; at = target < at.val ? at.left : at.right)
          if (Math.abs(at.val - target) < Math.abs(near - target)) near = at.val; // here
        return near;
      }`,
      'does not settle a tie',
    ],
    [
      'one slip on two lines',
      'validate-bst',
      `function isValidBST(n, low = null, high = null) {
        if (!n) return true;
        if (low && n.val <= low) return false; // here
        if (high && n.val >= high) return false;
        return isValidBST(n.left, low, n.val) && isValidBST(n.right, n.val, high);
      }`,
      'such as 0, as if nothing were there. The same slip is on another line too.',
    ],
    [
      'a test that is not needed',
      'max-depth',
      depth('if (!root || !root.val) return 0; // here'),
      'the test `!root.val` sends some inputs the wrong way',
    ],
    [
      'a value that is left over',
      'inorder-traversal',
      `const seen = []; // here
      const walk = (n) => n && (walk(n.left), seen.push(n.val), walk(n.right));
      function inorderTraversal(root) {
        walk(root);
        return seen;
      }`,
      '`seen` keeps its value',
    ],
    [
      'a generator',
      'depth-first-generator',
      `function* depthFirst(n) {
        if (!n) return;
        yield n.val;
        for (const child of n.children) yield depthFirst(child); // here
      }`,
      'one item needed there, or a collection',
    ],
    [
      'a class',
      'trie',
      `class Trie {
        #top = {};
        insert(word) {
          let at = this.#top;
          for (const letter of word) at = at[letter] ??= {};
          at.ends = true;
        }
        #find(word) { return [...word].reduce((at, letter) => at?.[letter], this.#top); }
        search(word) { return this.#find(word)?.ends; } // here
        startsWith(word) { return Boolean(this.#find(word)); }
      }`,
      'check what is returned',
    ],
    [
      'a step that only the reference has, under a checker',
      'bst-delete',
      `function deleteNode(top, gone) {
        if (!top) return null;
        if (gone < top.val) top.left = deleteNode(top.left, gone);
        else if (gone > top.val) top.right = deleteNode(top.right, gone);
        else {
          if (!top.left || !top.right) return top.left ?? top.right;
          let heir = top.right;
          while (heir.left) heir = heir.left;
          top.val = heir.val; // here
        }
        return top;
      }`,
      'a step is missing',
    ],
    [
      'beside code that an edit would make double an array for ever',
      'max-depth',
      depth(
        'let pad = [0]; for (let n = 0; n < 2; n++) pad = pad.concat([...pad]);\n  if (!root) return 1; // here',
      ),
      'check what is returned',
    ],
  ])('%s', async (_name, slug, source, words) => {
    const { diagnosis, repair } = await feedbackOn(slug, source);
    expect(diagnosis).toMatchObject({ line: markedLine(source), text: expect.stringContaining(words) });
    expect((await grader.grade(readBundledVersion(slug), applied(source, repair))).verdict).toBe('accepted');
  });

  test.each([
    [
      '0, where a word is returned for true',
      'trie',
      `class Trie {
        words = [];
        insert(word) { this.words.push(word); }
        search(word) { return this.words.includes(word); }
        startsWith(start) { return this.words.find((word) => word.startsWith(start)) || false; } // here
      }`,
      'check what is returned',
    ],
    [
      'a node taken for its value, where a test is not needed',
      'lru-cache',
      `class LRUCache {
        entries = new Map();
        constructor(room) { this.room = room; }
        touch(key, entry) { this.entries.delete(key); this.entries.set(key, entry); return entry.val; }
        get(key) { return this.entries.has(key) ? this.touch(key, this.entries.get(key)) : -1; }
        put(key, value) {
          if (this.entries.get(key)?.val !== value) this.touch(key, { val: value }); // here
          if (this.entries.size > this.room) this.entries.delete(this.entries.keys().next().value);
        }
      }`,
      'Is it needed?',
    ],
  ])('is not put down to %s', async (_name, slug, source, words) => {
    const { diagnosis } = await feedbackOn(slug, source);
    expect(diagnosis.line).toBe(markedLine(source));
    expect(diagnosis.text).toContain(words);
  });

  test('is found though another edit fills the memory', async () => {
    const hog = `if (Math === null) for (const all = []; ; ) all.push('x'.repeat(2e7).toUpperCase());`;
    const source = depth(`if (!root) return 1; // here\n  ${hog}`);
    const { diagnosis } = await feedbackOn('max-depth', source);
    expect(diagnosis.line).toBe(markedLine(source));
  }, 120_000);

  test("is found in an instructor's exercise, and the student is not given the repair", async () => {
    const version = await grader.build(
      sumExercise(`{ name: 'trees', points: 90, cases: { generated: 40 } }`),
    );
    const result = await feedbackOn(version, 'const f = (n) =>\n  n ? n.val + f(n.left) - f(n.right) : 0;');
    expect(result.repair).toEqual([
      {
        line: 2,
        before: '  n ? n.val + f(n.left) - f(n.right) : 0;',
        after: '  n ? n.val + f(n.left) + f(n.right) : 0;',
      },
    ]);
    expect(studentView(result)).toMatchObject({ diagnosis: { line: 2 }, repair: null });
    expect(JSON.stringify(studentView(result))).not.toContain('+ f(n.right)');
  });

  test('is found with a version of 0.1.0', async () => {
    const released = JSON.parse(
      brotliDecompressSync(readFileSync('test/fixtures/exercises/0.1.0.json.br')).toString(),
    );
    const { slug, files } = released.find((each) => each.slug === 'max-depth');
    const { repair } = await feedbackOn(await grader.build({ slug, files }), depth('if (!root) return -1;'));
    expect(repair).toEqual([{ line: 2, before: '  if (!root) return -1;', after: '  if (!root) return 0;' }]);
  });
});

describe('more than one bug', () => {
  const valid = (empty, comparison, below) => `function isValidBST(root) {
    const fits = (n, low, high) => !n || (${comparison} &&
      ${below});
    if (!root) return ${empty}; // here
    return fits(root, -Infinity, Infinity);
  }`;
  const twice = valid(
    false,
    'low <= n.val && n.val < high',
    'fits(n.left, low, n.val) && fits(n.right, n.val, high)',
  );

  test('the line is that of the input shown, and the repair has both', async () => {
    const { diagnosis, counterexample, repair } = await feedbackOn('validate-bst', twice);
    expect(diagnosis.line).toBe(counterexample.call === 'isValidBST([])' ? 4 : 2);
    expect(repair.map(({ line }) => line)).toEqual([2, 4]);
  });

  test('the answer is the same from other processes', async () => {
    const other = new Grader({ jobs: 2 });
    const feedback = await Promise.all(
      [grader, other].map((by) => feedbackOn('validate-bst', twice, by)),
    ).finally(() => other.close());
    const [first, second] = feedback.map(({ diagnosis, repair }) => ({ diagnosis, repair }));
    expect(second).toEqual(first);
  });

  test('a slip beside a wrong approach is named, with no repair', async () => {
    const source = `function isValidBST(root) {
      if (!root) return false; // here
      return JSON.stringify(root).length < 70;
    }`;
    const { diagnosis, repair } = await feedbackOn('validate-bst', source);
    expect([diagnosis.line, repair]).toEqual([2, null]);
    expect(diagnosis.text).toContain('Other inputs will still fail');
  });

  test('the line that changed the input is named', async () => {
    const source = `function inorderTraversal(root) {
      const [values, stack] = [[], root ? [root] : []];
      while (stack.length) {
        const { left } = stack.at(-1);
        if (left) stack.at(-1).left = null; // here
        const next = left ?? (values.push(stack.at(-1).val), stack.pop().right);
        if (next) stack.push(next);
      }
      return values;
    }`;
    const { diagnosis } = await feedbackOn('inorder-traversal', source);
    expect(diagnosis).toMatchObject({ line: 5, text: expect.stringContaining('changes the input') });
  });
});

describe('no line is given', () => {
  test.each([
    [
      'when two lines could each be the wrong one',
      'max-depth',
      `const EMPTY = 1;
      const EXTRA = 0;
      const height = (n) => (n ? 1 + Math.max(height(n.left), height(n.right)) : EMPTY);
      const maxDepth = (root) => height(root) + EXTRA;`,
    ],
    ['when the reference would replace the code', 'max-depth', depth('if (!root) return 0;', '1')],
    [
      'to code that fails only on large inputs',
      'max-depth',
      depth('if (!root) return 0;', 'Math.min(200, 1 + Math.max(maxDepth(root.left), maxDepth(root.right)))'),
    ],
    [
      'to a source that is too long to search',
      'max-depth',
      depth(`if (!root) return 1; ${'root.val + 1;'.repeat(1000)}`),
    ],
  ])('%s', async (_name, slug, source) => {
    const { diagnosis, repair } = await feedbackOn(slug, source);
    expect([diagnosis?.line ?? null, repair]).toEqual([null, null]);
  });

  test('by rewriting a starter', async () => {
    for (const { slug } of listBundledExercises().filter(({ fixTheBug }) => !fixTheBug)) {
      const { repair } = await feedbackOn(slug, readBundledVersion(slug).files['starter.ts']);
      expect([slug, repair]).toEqual([slug, null]);
    }
  }, 240_000);
});

test('code cannot read the edits that are woven into it', async () => {
  const source = depth(
    `if (!root) return 1; // here\n  if (String(maxDepth).includes('Pi' + 'cks')) throw 0;`,
    '1 + Math.max(maxDepth(root.left), maxDepth(root.right))',
  );
  expect((await feedbackOn('max-depth', source)).diagnosis.line).toBe(2);
});
