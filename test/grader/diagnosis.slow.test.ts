import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { studentView } from '../../grader/parent/student-view.ts';
import { rightAfter, sharedGrader, version as closestValue } from './closest-value.ts';
import { sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const ALL = 'const all = (n) => (n ? n.val + all(n.left) + all(n.right) : 0);';
const GROUPS = `{ name: 'trees', points: 90, cases: { generated: 60, maxSize: 12 } }`;

/** An instructor's exercise that lists no mistakes and no traits. */
let sum;
beforeAll(async () => {
  sum = await grader.build(sumExercise(GROUPS));
});

async function feedbackOn(source, version = sum) {
  const result = await grader.grade(version, source);
  return { ...result, ...(await grader.explain(version, source, result)) };
}

const diagnosisOf = async (source, version?) => (await feedbackOn(source, version)).diagnosis;
const recursing = (start) => `function f(n) {\n  ${start}\n  return n.val + f(n.left) + f(n.right);\n}`;

describe('when the code fails', () => {
  test.each([
    [
      `${ALL} const f = (root) => (root ? all(root) : -1);`,
      'Right on every input we tried, except when the tree is empty.',
    ],
    [
      recursing('if (!n) return 0; if (n.left && n.right) throw new Error("Which way?");'),
      'Right on every input we tried, except when a node has two children.',
    ],
    [
      recursing('if (!n) return 0; while (n.right && !n.left);'),
      'Right on every input we tried, except when a node has only a right child.',
    ],
    [
      recursing('if (!n || !n.val) return 0;'),
      'Of the inputs we tried, it fails only when a key is 0, though not on every such input.',
    ],
  ])('%s', async (source, trait) => {
    const diagnosis = await diagnosisOf(source);
    expect(diagnosis.trait).toBe(trait);
    expect(diagnosis.text.startsWith(trait)).toBe(true);
  });

  test('is told for one of two bugs, the one that the input shows', async () => {
    const source = `const all = (n) => (n ? Math.abs(n.val) + all(n.left) + all(n.right) : 0);
      const f = (root) => Math.abs(root.val) + all(root.left) + all(root.right);`;
    const { diagnosis, counterexample } = await feedbackOn(source);
    expect(counterexample.input).toEqual([[]]);
    expect(diagnosis.trait).toBe(
      'Of the inputs we tried, it fails whenever the tree is empty. Many other inputs fail too.',
    );
  });

  test('is not told where no trait decides it', async () => {
    const source = `${ALL}
      const f = (root) => (Math.abs(all(root)) % 7 === 3 ? 0 : all(root));`;
    const { diagnosis, counterexample } = await feedbackOn(source);
    expect([diagnosis?.trait ?? null, counterexample.verdict]).toEqual([null, 'wrong-answer']);
  });

  test.each([
    ['larger inputs fail without it', 'max-depth', 'const maxDepth = (n) => (n ? 1 + maxDepth(n.left) : 0);'],
    [
      'it is one corner of a wider failure',
      'clone-tree',
      'const cloneTree = (n) => n && new TreeNode(n.val, cloneTree(n.left), n.right);',
    ],
  ])('is not told by a trait where %s', async (_, slug, source) => {
    const { diagnosis, counterexample } = await feedbackOn(source, readBundledVersion(slug));
    expect([diagnosis?.trait ?? null, counterexample.verdict]).toEqual([null, 'wrong-answer']);
  });

  test('does not depend on which operation happens to come first', async () => {
    const source = `class Trie {
      words = [];
      insert(word) { this.words.push(word); }
      search(word) { return this.words.includes(word); }
      startsWith(start) { return this.words.find((word) => word.startsWith(start)) ?? false; }
    }`;
    const { trait } = await diagnosisOf(source, readBundledVersion('trie'));
    expect(trait).toContain('startsWith is called');
    expect(trait).not.toContain('on a new object');
  });

  test('owns up to inputs that fail only after another', async () => {
    const source = `${ALL} let total = 0; const f = (root) => (root ? (total += all(root)) : -1);`;
    expect((await diagnosisOf(source)).trait).toBe(
      'Right on every input we tried, except when the tree is empty. ' +
        'That is with each input on its own: when one follows another, others fail too.',
    );
  });

  test('says so where most inputs with the trait pass', async () => {
    expect(
      (await diagnosisOf(`${ALL} const f = (root) => all(root) + (root?.left?.val === 0 ? 1 : 0);`)).trait,
    ).toMatch(/fails only when .*a key is 0.*, though most such inputs pass\.$/);
  });

  test("prefers the exercise's own, rarer trait", async () => {
    const traits = `traits: { 'the root is negative': ({ root }) => root !== null && root.val < 0 },`;
    const version = await grader.build(sumExercise(GROUPS, traits));
    const source = `${ALL}
      const f = (root) => all(root) + (root?.val < 0 ? 1 : 0);`;
    expect((await diagnosisOf(source, version)).trait).toBe(
      'Right on every input we tried, except when the root is negative.',
    );
  });

  test('may be only after another call', async () => {
    const source = 'let total = 0;\nconst f = (n) => (n && (total += n.val, f(n.left), f(n.right)), total);';
    expect((await diagnosisOf(source)).trait).toContain('on its own, but not when one follows another');
  });
});

describe('a plain error', () => {
  test.each([
    [
      'if (!n) return 0;\n  if (n.left.val > 1e9) return 0;',
      'On line 3, `n.left` is null, so its `val` cannot be read.',
    ],
    [
      'if (!n) return 0;\n  const { val } = [].pop();',
      'On line 3, `[].pop()` is undefined, so there is nothing to take apart.',
    ],
    [
      'if (!n) return 0;\n  n.right.seen = true;',
      'On line 3, `n.right` is null, so its `seen` cannot be set.',
    ],
    [
      'const nothing = 0;\n  if (!n) return nothign + 0 * f.length;',
      'named `nothign`. Did you mean `nothing`?',
    ],
    [
      'if (!n) return 0;\n  math.abs(1);',
      'On line 3, there is no variable or function named `math`. Did you mean `Math`?',
    ],
    ['{ const inner = 1; }\n  inner;', 'named `inner`. A name can be used only inside the braces'],
    ['if (!n) return 0;\n  [].add(n);', 'On line 3, `[]` has no method named `add`. Did you mean `push`?'],
    ['if (!n) return 0;\n  [].juggle(n);', 'On line 3, `[]` has no method named `juggle`.'],
    [
      'if (!n) return 0;\n  if (!n.left) return n.value + f(n.right);',
      '`n` has no field named `value`. Did you mean `val`?',
    ],
    [
      'if (!n) return 0;\n  if (n.left) f(n);',
      '`f` calls itself again and again without reaching a base case: `n` is the same every time (node 1).',
    ],
    ['if (!n) return 0;\n  [n].forEach((same) => f(same));', 'On line 3, `f` calls itself again and again'],
    ['if (!n) return 0;\n  (function down(k) { return k && down(k - 2); })(1);', '`k` has reached -'],
    [
      'let at = n;\n  outer: while (at) { for (const k of [1, 2]) continue outer; }',
      '`at` is the same every time (node 1).',
    ],
    ['let at = n;\n  while (at) { for (let k = 0; k < 300; k++); }', '`at` is the same every time (node 1).'],
  ])('in %j', async (start, words) => {
    const { line, text } = await diagnosisOf(recursing(start));
    expect(text).toContain(words);
    expect(line).toBe(3);
  });

  test('is found in a recursion that runs out of memory first', async () => {
    const source = `function f(root, trail = []) {
      if (!root) return 0;
      return f(root, [...trail, ...Array(40).fill(root.val)]);
    }`;
    const { verdict, diagnosis, counterexample } = await feedbackOn(source);
    expect([verdict, diagnosis.line, counterexample.input[0].length]).toEqual([
      expect.stringMatching(/^(memory|time)-limit$/),
      3,
      1,
    ]);
    expect(diagnosis.text).toContain('`root` is the same every time');
  });

  test.each([
    ['a provided class', 'const f = (root) => (root ? root.val + f(node.left) + f(node.right) : 0);'],
    ['a function', `${ALL} function counts() {} function f(root) { count++; return all(root); }`],
    ['an arrow', `${ALL} let counts = (n) => n; function f(root) { count += 1; return all(root); }`],
  ])('does not offer %s for a variable', async (_, source) => {
    const { text } = await diagnosisOf(source);
    expect(text).toContain('there is no variable or function named');
    expect(text).not.toContain('Did you mean');
  });

  test('is not made of a field that is missing to no harm', async () => {
    const diagnosis = await diagnosisOf(recursing('if (!n) return 1; const own = n.value ?? n.val;'));
    expect(diagnosis?.text ?? '').not.toContain('Did you mean');
  });

  test('in a class is a forgotten `this`, or a misspelt method', async () => {
    const trie = readBundledVersion('trie');
    const right = `class Trie {
      words = [];
      insert(word) { this.words.push(word); }
      search(word) { return this.words.includes(word); }
      startsWith(start) { return this.words.some((word) => word.startsWith(start)); }
    }`;
    expect((await diagnosisOf(right.replace('this.words.push', 'words.push'), trie)).text).toContain(
      'On line 3, there is no variable or function named `words`. Did you mean `this.words`?',
    );
    expect((await diagnosisOf(right.replace('search', 'serach'), trie)).text).toContain(
      'Line 4 has `serach`, and the class has no method named `search`.',
    );
  });
});

describe('work that is done twice', () => {
  test.each([
    [
      'max-depth',
      `function maxDepth(root) {
        if (!root) return 0;
        const isLeft = maxDepth(root.left) > maxDepth(root.right);
        return 1 + maxDepth(isLeft ? root.left : root.right);
      }`,
      'On line 4, `maxDepth` is called with the same arguments as on line 3,',
    ],
    [
      'nary-height',
      `function maxDepth(root, best = 0) {
        if (!root) return 0;
        root.children.forEach((child) => {
          if (maxDepth(child) > best) best = maxDepth(child);
        });
        return best + 1;
      }`,
      'On line 4, `maxDepth` is called with the same arguments as earlier on that line,',
    ],
    [
      'clone-tree',
      `function cloneTree(root) {
        if (!root) return null;
        const copy = new TreeNode(root.val, cloneTree(root.left));
        if (cloneTree(root.right)) copy.right = cloneTree(root.right);
        return copy;
      }`,
      'On line 4, `cloneTree` is called with the same arguments as earlier on that line,',
    ],
  ])('is named in %s', async (slug, source, words) => {
    const { verdict, diagnosis } = await feedbackOn(source, readBundledVersion(slug));
    // On a slow machine, the backstop can come before the last of 48 million steps.
    expect([verdict, diagnosis.line]).toEqual([expect.stringMatching(/^(step|time)-limit$/), 4]);
    expect(diagnosis.text).toContain(words);
  });

  test('is not blamed where it does not multiply', async () => {
    const source = `${ALL}
      const count = (n) => (n ? 1 + count(n.left) + count(n.right) : 0);
      function f(root) {
        for (let turns = count(root) > 6 ? 1e6 : 0; turns > 0; turns--);
        return 2 * all(root) - all(root);
      }`;
    const { verdict, diagnosis } = await feedbackOn(source);
    expect([verdict, /same arguments/.test(diagnosis?.text)]).toEqual(['step-limit', false]);
  });
});

describe('a hint', () => {
  const LOST = 'function f(n) { if (!n) return 0; f(n.left); f(n.right); }';
  const NO_NEGATIVES = 'const f = (n) => (n ? Math.abs(n.val) + f(n.left) + f(n.right) : 0);';
  let version;
  beforeAll(async () => {
    const mistakes = {
      'mistakes/lost.ts': `// A return is missing.\n${LOST}`,
      'mistakes/signs.ts': `// Signs are dropped.\n${NO_NEGATIVES}`,
    };
    version = await grader.build(sumExercise(GROUPS, '', mistakes));
  });

  test('for a constant answer needs code that shows the same slip', async () => {
    const lostElsewhere = `${ALL}
      function f(root) { if (root === null) return 0; all(root); }`;
    expect((await feedbackOn(lostElsewhere, version)).mistake.id).toBe('lost');

    const { mistake, diagnosis } = await feedbackOn(
      'function f(n) { return n ? (f(n.left), n.total) : 0; }',
      version,
    );
    expect(mistake).toBeNull();
    expect(diagnosis.text).toContain('it gives the same answer: `undefined`.');
  });

  test('comes with an input that shows it, though another bug has a smaller one', async () => {
    const source = `${NO_NEGATIVES.replace('f =', 'all =').replaceAll('f(', 'all(')}
      const f = (root) => (root ? all(root) : 1);`;
    const { mistake, diagnosis, counterexample } = await feedbackOn(source, version);
    expect([mistake.id, counterexample.input]).toEqual(['signs', [[-1]]]);
    expect(diagnosis.trait).toMatch(/whenever (a|every) key is negative\. Some other inputs fail too/);
  });
});

describe('the input that is shown', () => {
  test('has distinct values, and is no tie', async () => {
    const source = rightAfter('if (root) root = { ...root, right: null };');
    const { input } = (await feedbackOn(source, closestValue)).counterexample;
    const [[first, , second, ...rest], target] = input;
    expect([rest, new Set([first, second, target, 0]).size]).toEqual([[], 4]);
    expect(Math.abs(second - target)).toBeLessThan(Math.abs(first - target));
  });

  test('is not empty where every input fails', async () => {
    expect((await feedbackOn(recursing('if (!n) return 1;'))).counterexample.input).toEqual([[1]]);
  });

  test('comes with what it printed, and nothing else', async () => {
    const source = `console.log('loading');\n${recursing('if (!n) return 0; console.log(n.val); if (n.left) return 0.5;')}`;
    const { counterexample, output } = await feedbackOn(source);
    expect(counterexample.output).toBe(`${counterexample.input[0][0]}\n`);
    expect(output).toBe('loading\n1\n');
  });
});

describe('growth', () => {
  test.each(['if (!n) return 0; if (n.val === 0) return 0.5;', 'if (!n) return 0; while (n.val === 0);'])(
    'is not plotted for %s',
    async (start) => expect((await feedbackOn(recursing(start))).growth).toBeNull(),
  );

  test('is plotted for right code that is over a budget', async () => {
    const version = readBundledVersion('closest-value-bst');
    const { verdict, growth } = await feedbackOn(version.files['mistakes/visits-every-node.ts'], version);
    expect([verdict, growth.steps.length]).toEqual(['step-limit', 5]);
  });

  test('never falls', async () => {
    const source = `const count = (n) => (n ? 1 + count(n.left) + count(n.right) : 0);
      ${rightAfter('for (let turns = count(root) === 32 ? 9000 : 0; turns > 0; turns--);')}`;
    const { steps } = (await feedbackOn(source, closestValue)).growth;
    expect(steps[1]).toBeGreaterThan(9000);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  });
});

test('a student gets the diagnosis only with full feedback, and never the repair', async () => {
  const result = await feedbackOn(recursing(''));
  const withRepair = { ...result, repair: [{ line: 2, before: '', after: 'if (!n) return 0;' }] };
  expect(result.diagnosis.text).toContain('is null');
  expect(['full', 'no-hints', 'examples-only'].map((level) => studentView(withRepair, level))).toMatchObject([
    { diagnosis: result.diagnosis, repair: null },
    { diagnosis: null, repair: null },
    { diagnosis: null, repair: null },
  ]);
});

test('an exercise with hints off gives no diagnosis', async () => {
  const version = await grader.build(sumExercise(GROUPS, 'hints: false,'));
  expect(await feedbackOn(recursing(''), version)).toMatchObject({
    diagnosis: null,
    counterexample: { verdict: 'runtime-error' },
  });
});

test('an answer with more items than its tuple has places is shown and scored as wrong', async () => {
  const { slug, files } = sumExercise(GROUPS, '', {
    'solution.ts': `${ALL} const f = (root) => [all(root), 1];`,
    'starter.ts': 'const f = (root) => [0, 0];',
    'statement.md': '```example\nroot = [1, 2, 3]\n=> [6, 1]\n```\n',
  });
  files['exercise.ts'] = files['exercise.ts'].replace('t.number()', 't.tuple(t.number(), t.number())');
  const pairs = await grader.build({ slug, files });
  const { score, counterexample } = await feedbackOn('const f = (root) => [7, 1, 9];', pairs);
  expect(score).toBe(0);
  expect(counterexample.figures.actual.text).toBe('[7, 1, 9]');
});

test('a bare return is said to give back no value', async () => {
  const { text } = await diagnosisOf(recursing('if (!n) return;'));
  expect(text).toContain('On line 2, `return` gives back no value.');
});
