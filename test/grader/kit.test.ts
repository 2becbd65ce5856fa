import { InputError } from '../../grader/shared/input-error.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader();

function build(kind, settings, solution, example) {
  const groups = `[{ name: 'examples', points: 1, cases: 'examples' },
    { name: 'more', points: 1, cases: { generated: 30, maxSize: 12 }, budgeted: ${settings.includes('budgets')} }]`;
  const definition = `import * as kit from 'treegrade/kit';\nconst { t, op } = kit;
    export default kit.${kind}Exercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f', ${settings}, groups: ${groups} });`;
  const files = {
    'exercise.ts': definition,
    'solution.ts': solution,
    'starter.ts': '',
    'statement.md': `\`\`\`example\n${example}\n\`\`\`\n`,
  };
  return grader.build({ slug: 'trial', files });
}

const onTree = 'parameters: { root: t.binaryTree() }, generate: (r, n) => ({ root: r.binaryTree(n) })';
const onArray = 'parameters: { a: t.array(t.number()) }, generate: (r, n) => ({ a: r.numbers(n) })';
const COPY = 'const f = (n) => n && new TreeNode(n.val, f(n.left), f(n.right));';

async function expectOutcomes(version, outcomes) {
  for (const [source, words] of outcomes) {
    const { verdict, groups, message } = await grader.grade(version, source);
    expect(`${verdict}: ${groups.find(({ failure }) => failure)?.failure.message ?? message}`).toMatch(words);
  }
}

test('a tolerance, and any order', async () => {
  const version = await build(
    'function',
    `${onArray}, returns: t.unordered(t.number({ tolerance: 1e-6 }))`,
    'const f = (a) => a.map((x) => x / 3);',
    'a = [3, 1]\n=> [0.3333333, 1]',
  );
  await expectOutcomes(version, [
    ['const f = (a) => a.map((x) => x * 0.33333333).reverse();', /^accepted/],
    ['const f = (a) => a.map((x) => x * 0.333);', /^wrong-answer.*in any order/],
    ['const f = (a) => [...new Set(a)].map((x) => x / 3);', /^wrong-answer/],
    ['const f = (a) => a.map(() => NaN);', /is NaN, but it should be a number/],
  ]);
});

test('a banned built-in, however it is spelled, but not in try-out code', async () => {
  const right = 'const f = (a) => a.reduce((s, x) => s + x, 0);';
  const version = await build(
    'function',
    `${onArray}, returns: t.number(), banned: ['Array.prototype.sort']`,
    right,
    'a = [1]\n=> 1',
  );
  await expectOutcomes(version, [
    [`${right} console.log([2, 1].sort());`, /^accepted/],
    [right.replace('a.reduce', "a['so' + 'rt']().reduce"), /^rule-broken: Array.prototype.sort/],
    [
      `const s = [].sort; ${right.replace('a.reduce', '(() => { try { s.call(a) } catch {} return a })().reduce')}`,
      /^rule-broken/,
    ],
  ]);
});

test('a real copy, and the soundness of a returned tree', async () => {
  const version = await build(
    'function',
    `${onTree}, returns: t.binaryTree(), demands: ['no-shared-node']`,
    COPY,
    'root = [1, 2, 2]\n=> [1, 2, 2]',
  );
  await expectOutcomes(version, [
    ['const f = structuredClone;', /^accepted/],
    [
      'const f = (n) => n && { val: n.val, left: f(n.left) ?? undefined, right: f(n.right), mine: 1 };',
      /^accepted/,
    ],
    [
      'class N { #n; constructor(n) { this.#n = { ...n, left: f(n.left), right: f(n.right) } } get val() { return this.#n.val } get left() { return this.#n.left } get right() { return this.#n.right } }\nconst f = (n) => n && new N(n);',
      /^accepted/,
    ],
    ['const f = (n) => n && { ...n };', /share no node.*node 2/],
    [
      'const f = (n) => { const c = structuredClone(n); c.right = c.left; return c; };',
      /node 2 is in two places/,
    ],
    [
      'const f = (n) => { const c = structuredClone(n); c.left.left = c; return c; };',
      /leads back to node 1.*cycle/,
    ],
    ['const f = (n) => ({ ...n, left: 2 });', /the left of node 1 is 2, not a node/],
  ]);
});

test('in place', async () => {
  const mirror = 'const f = (n) => n && Object.assign(n, { left: f(n.right), right: f(n.left) });';
  const version = await build(
    'function',
    `${onTree}, returns: t.binaryTree(), demands: ['in-place', 'keeps-nodes']`,
    mirror,
    'root = [1, 2, 3]\n=> [1, 3, 2]',
  );
  await expectOutcomes(version, [
    ['const f = (n) => n && new TreeNode(n.val, f(n.right), f(n.left));', /node 1 is new/],
    [
      'const f = (n) => { [n.left.val, n.right.val] = [n.right.val, n.left.val]; return n; };',
      /not their values/,
    ],
  ]);
});

test('this very node, within a budget of visits', async () => {
  const settings = `${onTree}, returns: t.nullable(t.givenNode()), budgets: { visits: ({ root }) => kit.levels(root).length }`;
  const version = await build(
    'function',
    settings,
    'const f = (n) => (n?.left ? f(n.left) : n);',
    'root = [1, 1, 3]\n=> 1',
  );
  await expectOutcomes(version, [
    [
      'const f = (n) => { for (;;) { const { left } = { ...n }; if (!left) return n; n = left; } };',
      /^accepted/,
    ],
    ['const f = (n) => n;', /another node/],
    ['const f = (n) => (n?.left ? f(n.left) : n && { ...n });', /is a new node/],
    [
      'const f = (n) => (JSON.stringify(n), n?.left ? f(n.left) : n);',
      /^step-limit: Your code read \d+ nodes/,
    ],
  ]);
});

test('a checker accepts every right answer, and one that breaks is no grade', async () => {
  const check = `check: ({ answer, input }) => { if (answer === 99) throw new Error(); return [0, ...input.a].includes(answer) ? undefined : 'Not there.'; }`;
  const version = await build(
    'function',
    `${onArray}, returns: t.number(), ${check}`,
    'const f = (a) => a[0] ?? 0;',
    'a = [1, 2]\n=> 1',
  );
  await expectOutcomes(version, [
    ['const f = (a) => a.at(-1) ?? 0;', /^accepted/],
    ['const f = () => 0.5;', /^wrong-answer: Not there/],
    ['const f = () => 99;', /^grader-error/],
  ]);
});

describe('a class with a constructor and a model', () => {
  const box =
    'class f { items = []; constructor(most) { this.most = most } add(x) { if (this.items.length < this.most) this.items.push(x) } all() { return this.items } }';
  const settings = (
    model,
  ) => `operations: { new: op.method([t.integer({ min: 0 })]), add: op.method([t.number()]), all: op.method([], t.array(t.number())) },
    model: ${model}, generate: (r, n) => [['new', r.int(0, 3)], ...r.array(n, () => r.pick([['add', r.int(0, 9)], ['all']]))]`;
  const example = 'new(1)\nall() => []\nadd(4)\nadd(5)\nall() => [4]';

  test('sees each result as it was at the time', async () => {
    const version = await build('class', settings(box), box, example);
    await expectOutcomes(version, [
      [box.replace('return this.items', 'return [...this.items]'), /^accepted/],
      [box.replace('<', '<='), /operation 5, all\(\), is \[4, 5\], but it should be \[4\]/],
      [box.replace('add(x)', 'put(x)'), /^missing-function: The class f has no method named add/],
    ]);
    await expect(grader.run(version, box, [['add', 1]])).rejects.toThrow(InputError);
  });

  test('is refused when the reference disagrees with the model', async () => {
    await expect(build('class', settings(box.replace('<', '<=')), box, example)).rejects.toThrow(
      'reference and the model disagree',
    );
  });
});

test('a counterexample keeps the preconditions, typed inputs are held to them, and hints can be off', async () => {
  const settings = `parameters: { root: t.binaryTree() }, returns: t.number(), hints: false,
    requires: { 'root is a search tree': ({ root }) => kit.isSearchTree(root) }, generate: (r, n) => ({ root: r.searchTree(n + 10) })`;
  const count = 'const f = (n) => (n ? 1 + f(n.left) + f(n.right) : 0);';
  const built = await build('function', settings, count, 'root = [2, 1]\n=> 2');
  const wrong = count.replace('1 +', '(n.left && n.right ? 0 : 1) +');
  const version = { ...built, files: { ...built.files, 'mistakes/forks.ts': `// Forks.\n${wrong}` } };
  const result = await grader.grade(version, wrong);
  const { counterexample, mistake } = await grader.explain(version, wrong, result);
  const [root, left, right, ...rest] = counterexample.input[0];
  expect([left < root, root < right, rest, mistake]).toEqual([true, true, [], null]);
  const hinting = { ...version, rules: { ...version.rules, hints: true } };
  expect((await grader.explain(hinting, wrong, result)).mistake).toEqual({ id: 'forks', hint: 'Forks.' });
  await expect(grader.run(version, count, [[1, 2]])).rejects.toThrow('requires that root is a search tree');
});
