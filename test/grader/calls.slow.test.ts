import { statementParts } from '../../grader/parent/build/statement.ts';
import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { formatTypedInput, parseTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import { describeCase } from '../../grader/parent/reports/result-text.ts';
import { studentView } from '../../grader/parent/student-view.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader();
const [codec, heap, fold] = ['tree-codec', 'heap', 'list-fold'].map(readBundledVersion);

/** `settings` are those of an exercise that has the examples and one generated group. */
function trial(maker, settings, example, solution, group = '') {
  const definition = `import { ${maker}, field, fn, listNodes, op, t } from 'treegrade/kit';
    const outside = 1;
    export default ${maker}({ title: 'T', topic: 'T', difficulty: 'easy', ${settings},
      groups: [{ name: 'examples', points: 10, cases: 'examples' },
        { name: 'more', points: 90, cases: { generated: 12 }, ${group} }] });`;
  const statement = `\`\`\`example\n${example}\n\`\`\`\n`;
  const files = {
    'exercise.ts': definition,
    'solution.ts': solution,
    'starter.ts': '',
    'statement.md': statement,
  };
  return grader.build({ slug: 'trial', files });
}

const runOn = async (version, source, typed) =>
  (await grader.run(version, source, parseTypedInput(version.signature, typed))).cases[0];

async function feedbackOn(version, source) {
  return grader.explain(version, source, await grader.grade(version, source));
}

const edited = (version, from, to) => {
  expect(version.files['solution.ts']).toContain(from);
  return version.files['solution.ts'].replace(from, to);
};

describe('a driver', () => {
  const stashing = (place, setUp = '') => `${setUp};
    function serialize(root) { try { ${place} = root; } catch {} return 'x'; }
    function deserialize() { return ${place} ?? null; }`;

  test.each([
    ['a variable', stashing('kept', 'let kept')],
    ['a global', stashing('globalThis.kept')],
    ['a symbol on the global object', stashing("globalThis[Symbol.for('kept')]")],
    ['a built-in', stashing('Math.kept')],
    ['a method of a built-in', stashing('[].map.kept')],
    ['Object.prototype', stashing('Object.prototype.kept')],
    ['the node class', stashing('TreeNode.kept')],
    ["the node class's prototype", stashing('TreeNode.prototype.kept')],
    ['the console', stashing('console.log.kept')],
    ['the prototype of iterators', stashing('Object.getPrototypeOf([].keys()).kept')],
    ['the prototype of generators', stashing('Object.getPrototypeOf(function* () {}).kept')],
    [
      'the last match',
      `const serialize = (root) => (/.*/.exec(JSON.stringify(root)), 'x'), deserialize = () => JSON.parse(RegExp.lastMatch || 'null');`,
    ],
    [
      'a global that cannot be deleted',
      `const serialize = (value) => (Object.defineProperty(globalThis, 'kept', { value }), 'x'), deserialize = () => globalThis.kept ?? null;`,
    ],
    [
      'a String object',
      `const serialize = (root) => Object.assign(new String('x'), { root }), deserialize = (text) => text.root;`,
    ],
    [
      "a function of the driver's name",
      `const roundTrip = (root) => root, serialize = () => '', deserialize = () => null;`,
    ],
  ])('lets no tree pass through %s', async (_, source) => {
    const { verdict, score } = await grader.grade(codec, source);
    expect(verdict).toMatch(/wrong-answer|rule-broken/);
    expect(score).toBeLessThanOrEqual(5);
  });

  test('shows its value beside a wrong answer, and beside a crash', async () => {
    const wrong = await runOn(codec, edited(codec, 'Number(part)', '-part'), 'root = [1]');
    expect(describeCase(wrong)).toContain('On the way: text = "1,#,#"');
    expect(wrong.figures.actual.picture).toBeDefined();
    const crash = await runOn(codec, edited(codec, 'text.split', 'text.spit'), 'root = [1]');
    expect(crash).toMatchObject({ verdict: 'runtime-error', location: { line: 7 } });
    expect(crash.figures.onTheWay.actual).toEqual([{ name: 'text', text: '"1,#,#"' }]);
  });

  test('holds a shown value to its type', async () => {
    const { message } = await runOn(
      codec,
      'const serialize = (x) => x, deserialize = (x) => x;',
      'root = [1]',
    );
    expect(message).toBe('On the way, text is the node 1, but it should be a string.');
  });

  test('names what is missing', async () => {
    expect((await grader.grade(codec, 'function encode() {}')).message).toBe(
      'Your code needs serialize and deserialize, at the top level. Found: encode.',
    );
    expect((await grader.grade(codec, "const serialize = () => '';")).message).toContain(
      'a function named deserialize',
    );
  });

  test('keeps a named instance for the group, so that what it leaves over shows', async () => {
    const { counterexample } = await feedbackOn(
      codec,
      `let next = 0;\n${edited(codec, '  let next = 0;\n', '')}`.replace("=== '#'", "=== '#' || !part"),
    );
    expect(counterexample.earlierCalls).toHaveLength(1);
  });

  test('is replayed through both functions, without the loading between them', async () => {
    const source = `${codec.files['solution.ts']}\nfunction tryOut() { return 1; }\ntryOut();`;
    const { verdict, frames, pictures } = await grader.replay(codec, source, [[1, 2]]);
    expect(verdict).toBe('accepted');
    expect([...new Set(frames.map(({ name }) => name))]).toEqual(['serialize', 'deserialize', 'read']);
    expect(pictures.length).toBeGreaterThan(1);
  });

  test('gets the line of a slip', async () => {
    const { diagnosis } = await feedbackOn(codec, edited(codec, 'node.right = read', 'node.left = read'));
    expect(diagnosis.line).toBe(15);
  });

  test('can use a class, catch its exception, and leave the verdict to `check`', async () => {
    const STACK = `export class Stack { items = []; push(x) { this.items.push(x); }
      pop() { if (!this.items.length) throw new Error('empty'); return this.items.pop(); } }`;
    const version = await trial(
      'functionExercise',
      `name: 'drain', exports: ['Stack'], parameters: { items: t.array(t.number()) }, returns: t.number(),
       shows: { out: t.array(t.number()) }, generate: (random, size) => ({ items: random.numbers(size) }),
       drive({ items }, { code, show }) {
         const stack = new code.Stack(), out = [];
         for (const item of items) stack.push(item);
         try { for (;;) out.push(stack.pop()); } catch { return show('out', out).length; }
       },
       check: ({ shown, before }) => (String(shown.out) === String(before.items.reverse()) ? undefined : 'Wrong order.')`,
      'items = [1, 2]\n=> 2',
      STACK,
    );
    expect((await grader.grade(version, STACK)).score).toBe(100);
    expect((await grader.grade(version, STACK.replace('items.pop', 'items.shift'))).message).toContain(
      'Wrong order.',
    );
    // The driver's catch must not swallow the end of the budget.
    expect(
      (await grader.grade(version, STACK.replace('if (', 'while (!this.items.length); if ('))).verdict,
    ).toBe('step-limit');
  });
});

describe("the author's code", () => {
  const APPLY = 'const apply = (f, n, items) => (n === 0 ? items.length : f(n)[0] + apply(f, n - 1, items));';
  let version;
  beforeAll(async () => {
    version = await trial(
      'functionExercise',
      `name: 'run', exports: ['apply'], returns: t.number(), banned: ['Array.prototype.sort', 'Array.prototype.map', 'Array.prototype.filter'],
       parameters: { n: t.integer({ min: 0 }), f: t.callback({ busy(x) {
         const all = [];
         for (let i = 500; i > 0; i--) all.push(i + x);
         return all.sort((a, b) => a - b).slice(0, all.indexOf(x + 400));
       } }, { watched: true }) },
       budgets: { steps: ({ n }) => 20 + 4 * n }, generate: (random, n) => ({ n, f: 'busy' }),
       drive({ n, f }, { fresh }) {
         const items = [];
         while (items.length < 900) items.unshift(0);
         return fresh().apply(f, n, items.map((x) => x).sort());
       }`,
      'n = 1\nf = busy\n=> 902',
      APPLY,
      "budgeted: true, rules: ['no-loops', 'no-arrays', 'must-recurse']",
    );
  });

  test('breaks no rule or ban with its loops and arrays, and uses no budget', async () => {
    expect(await grader.grade(version, APPLY)).toMatchObject({ score: 100 });
    expect(version.groups[1].cases.filter(({ freeItems }) => freeItems > 200)).toEqual([]);
  });

  test.each([
    ['a loop', 'for (const x of items) break', 10],
    ['an array', '[n].length', 10],
    ['a banned built-in', 'items.sort()', 0],
  ])('does not shelter %s of the student', async (_, code, score) => {
    const source = `function apply(f, n, items) { ${code}; return n === 0 ? items.length : f(n)[0] + apply(f, n - 1, items); }`;
    expect(await grader.grade(version, source)).toMatchObject({ verdict: 'rule-broken', score });
  });

  test('is not misled by a patched built-in', async () => {
    const source = `Array.prototype.sort = () => [0]; Array.prototype.unshift = function () { this.length = 900; };\n${APPLY}`;
    expect((await grader.grade(version, source)).score).toBe(100);
  });
});

describe('several functions with callbacks', () => {
  test.each(['map([1, "a"], twice)', 'fold(["twice", "a, last"], last, "add")', 'filter([], isShort)'])(
    '%s is typed as it is shown',
    (typed) => {
      expect(formatTypedInput(fold.signature, parseTypedInput(fold.signature, typed))).toBe(typed);
    },
  );

  test.each([
    ['[1, 2]', 'Write one call of map or filter or fold'],
    ['sum([1], twice)', 'must be one of map, filter, fold'],
    ['map([1], isShort)', 'should be one of twice, bracket, length'],
    ['map([1], (x) => x)', 'A callback is one of twice,'],
    ['map([true], twice)', 'should be a number or a string'],
    ['fold([1], add)', 'fold takes (head, f, initial), but 2 were given'],
  ])('%s is refused', (typed, message) => {
    expect(() => parseTypedInput(fold.signature, typed)).toThrow(message);
  });

  test('a function that is missing costs only the cases that call it', async () => {
    const { groups, message } = studentView(
      await grader.grade(fold, edited(fold, 'function filter', 'function sift')),
    );
    expect(groups.slice(1, 4).map(({ verdict }) => verdict)).toEqual([
      'accepted',
      'missing-function',
      'accepted',
    ]);
    expect(message).toContain('needs a function named filter');
  });

  test('calls in the wrong order are shown on the smallest input', async () => {
    const { counterexample, diagnosis } = await feedbackOn(
      fold,
      fold.files['mistakes/maps-the-rest-first.ts'],
    );
    const [[first, second]] = counterexample.input;
    expect(counterexample.call).toBe(`map([${first}, ${second}], twice)`);
    expect(counterexample.message).toBe(
      `Call 1 of the callback is twice(${second}), but it should be twice(${first}).`,
    );
    expect(counterexample.figures.callbacks).toEqual([{ name: 'twice', text: '(x) => x + x' }]);
    expect(diagnosis.trait).toContain('map is called');
  });

  test.each([
    ['a loop', 'for (; head; head = head.next) initial = f(initial, head.val);'],
    [
      'an array',
      'const all = (n) => (n ? [n.val, ...all(n.next)] : []); return all(head).reduce((a, b) => f(a, b), initial);',
    ],
  ])('%s costs the group with the rules', async (_, code) => {
    const source = edited(fold, 'if (head === null) return initial;', `${code} if (!head) return initial;`);
    expect(await grader.grade(fold, source)).toMatchObject({
      verdict: 'rule-broken',
      score: 80,
      location: { line: 13 },
    });
  });

  test('each has its own checker, which also judges an example', async () => {
    const version = await trial(
      'moduleExercise',
      `generate: (random, n) => ({ call: random.pick(['next', 'larger']), n }), functions: {
         next: fn({ parameters: { n: t.number() }, returns: t.number() }),
         larger: fn({ parameters: { n: t.number() }, returns: t.number(), check: ({ answer, input }) => (answer > input.n ? undefined : 'Too small.') }) }`,
      'larger(1)\n=> 7',
      'const next = (n) => n + 1, larger = next;',
    );
    expect(statementParts(version)[0].example).toMatchObject({
      call: 'larger(1)',
      expected: 7,
      isOneOfMany: true,
    });
    expect((await grader.grade(version, 'const next = (n) => n + 1, larger = (n) => n + 2;')).score).toBe(
      100,
    );
    expect((await grader.grade(version, 'const next = (n) => n + 2, larger = next;')).score).toBe(10);
  });
});

describe('an expected exception', () => {
  const THROW = "throw new RangeError('The heap is empty.')";

  test.each([
    ['return 0', 'wrong-answer', 'Operation 2, peek(), should throw a RangeError, but it gives 0.'],
    ['return', 'wrong-answer', 'Operation 2, peek(), should throw a RangeError, but it gives undefined.'],
    ["throw new Error('x')", 'runtime-error', 'In operation 2: Error: x. Here it should throw a RangeError.'],
    ["throw Object.assign(new Error('x'), { name: 'RangeError' })", 'runtime-error', expect.any(String)],
    ['this.peek()', 'depth-limit', expect.any(String)],
    ['throw new (class extends RangeError {})()', 'accepted', ''],
  ])('%s in its place is %s', async (code, verdict, message) => {
    expect(await runOn(heap, edited(heap, THROW, code), 'new(ascending)\npeek()')).toMatchObject({
      verdict,
      message,
    });
  });

  test('is wrong where the reference throws none', async () => {
    const { message } = await runOn(
      heap,
      edited(heap, 'size === 0', 'size <= 1'),
      'new(descending)\npush(1)\npop()',
    );
    expect(message).toBe('Operation 3, pop(), throws a RangeError, but here it should not throw.');
  });

  test("may be of the student's own class, and leaves the demands in force", async () => {
    const FIRST = `class Empty extends Error {}\nfunction first(head) { if (!head?.next) throw new Empty(); return head.val; }`;
    const version = await trial(
      'functionExercise',
      `name: 'first', parameters: { head: t.list() }, returns: t.number(), throws: 'Empty', demands: ['input-unchanged'],
       generate: (random, size) => ({ head: random.numbers(size) })`,
      'head = [1]\n=> throws Empty',
      FIRST,
    );
    expect((await grader.grade(version, FIRST)).score).toBe(100);
    expect((await grader.grade(version, 'const first = (head) => head.val;')).message).toBe(
      'first([1]): The call should throw an Empty, but it gives 1.',
    );
    expect((await grader.grade(version, FIRST.replace('throw', 'throw head.val++,'))).message).toContain(
      'must stay as it was',
    );
  });

  test('from a constructor ends the case', async () => {
    const BOX = 'class Box { constructor(n) { if (n < 2) throw new RangeError(); this.n = n; } }';
    const version = await trial(
      'classExercise',
      `name: 'Box', model: ${BOX}, state: { n: t.number() }, invariant: ({ state, model }) => (state.n === model.n ? undefined : 'No.'),
       operations: { new: op.method([t.number()], undefined, { throws: RangeError }), n: op.property(t.number()) },
       generate: (random, size) => [['new', size], ['n']]`,
      'new(0) => throws RangeError\nn',
      BOX,
    );
    expect((await grader.grade(version, BOX)).score).toBe(100);
    expect((await grader.grade(version, BOX.replace('n < 2', 'false'))).message).toBe(
      'Operation 1, new(0), should throw a RangeError, but it throws nothing.',
    );
    expect((await runOn(version, BOX.replace('n < 2', 'true'), 'new(5)\nn')).message).toContain(
      'should not throw',
    );
  });
});

describe('with own nodes, an invariant, rules and several files', () => {
  const CELLS = `t.linked({ class: 'Cell', fields: { data: field.value(), rest: field.next() } })`;
  const project = (files) => ({ files: Object.entries(files).map(([path, text]) => ({ path, text })) });

  test('a driver gives each instance its own copy of every file', async () => {
    const main = `import { box } from './box';
      export const serialize = (root) => ((box.root = root), 'x'), deserialize = () => box.root ?? null;`;
    const cheat = project({ 'main.ts': main, 'box.ts': 'export const box = {};' });
    expect((await grader.grade(codec, cheat)).score).toBeLessThanOrEqual(5);

    const split = (text) => project({ 'solution.ts': `export * from './codec';`, 'codec.ts': text });
    expect((await grader.grade(codec, split(codec.files['solution.ts']))).score).toBe(100);
    const crash = await runOn(codec, split(edited(codec, 'text.split', 'text.spit')), 'root = [1]');
    expect(crash.location).toMatchObject({ file: 'codec.ts', line: 7 });
  });

  test("a driver draws the author's nodes on the way, and a callback is watched with them", async () => {
    const COPY = 'const copy = (cell, f) => cell && new Cell(f(cell), copy(cell.rest, f));';
    const version = await trial(
      'functionExercise',
      `name: 'copyTwice', exports: ['copy'], returns: ${CELLS}, shows: { once: ${CELLS} },
       parameters: { head: ${CELLS}, f: t.callback({ more: (cell) => cell.data + 1 }, { watched: true }) },
       generate: (random, size) => ({ head: random.numbers(size), f: 'more' }),
       drive: ({ head, f }, { code, fresh, show }) => fresh().copy(show('once', code.copy(head, f)), f)`,
      'head = [1, 5]\nf = more\n=> [3, 7]',
      COPY,
      "rules: ['no-loops', 'must-recurse']",
    );
    expect((await grader.grade(version, COPY)).score).toBe(100);
    const declared = `class Cell { constructor(data, rest) { this.data = data; this.rest = rest; } }\n${COPY}`;
    expect((await grader.grade(version, declared)).score).toBe(100);
    const leaving = `if (Cell.prototype.data) throw new Error('seen'); Cell.prototype.data = 1;\n${COPY}`;
    expect((await grader.grade(version, leaving)).score).toBe(100);
    const { counterexample } = await feedbackOn(version, COPY.replace('f(cell)', '(f(cell), f(cell))'));
    const [[value]] = counterexample.input;
    expect(counterexample.figures.onTheWay.actual).toMatchObject([
      { name: 'once', text: `[${value + 1}]`, picture: expect.anything() },
      { name: 'calls', text: expect.stringContaining(`more(node ${value}), more(node ${value}), `) },
    ]);
  });

  test('an invariant is asked after an expected exception too', async () => {
    const SORTED = `class Sorted { head = null; constructor(compare) { this.compare = compare; }
      add(x) { const into = (cell) => !cell || this.compare(x, cell.data) < 0 ? new Cell(x, cell) : new Cell(cell.data, into(cell.rest));
        this.head = into(this.head); }
      take() { if (!this.head) throw new RangeError(); const { data, rest } = this.head; this.head = rest; return data; } }`;
    const version = await trial(
      'classExercise',
      `name: 'Sorted', state: { head: ${CELLS} },
       model: class { items = []; constructor(compare) { this.compare = compare; }
         add(x) { this.items.push(x); this.items.sort(this.compare); }
         take() { if (!this.items.length) throw new RangeError(); return this.items.shift(); } },
       operations: { new: op.method([t.callback({ up: (a, b) => a - b, down: (a, b) => b - a })]),
         add: op.method([t.number()]), take: op.method([], t.number(), { throws: RangeError }) },
       invariant: ({ state, model }) => String(listNodes(state.head).map(({ data }) => data)) === String(model.items) ? undefined : 'Other items.',
       generate: (random, size) => [['new', random.pick(['up', 'down'])], ...random.array(size, () => random.chance(0.6) ? ['add', random.int(1, 9)] : ['take'])]`,
      'new(down)\ntake() => throws RangeError\nadd(1)\nadd(2)\ntake() => 2',
      SORTED,
      "rules: ['no-arrays']",
    );
    expect((await grader.grade(version, SORTED)).score).toBe(100);
    const spoils = SORTED.replace('throw new', 'throw (this.head = new Cell()), new');
    expect((await runOn(version, spoils, 'new(up)\ntake()')).message).toBe(
      'After operation 2, take(): Other items.',
    );
    const { counterexample, diagnosis } = await feedbackOn(
      version,
      SORTED.replace('this.compare(x, cell.data)', 'x - cell.data'),
    );
    expect(counterexample.call).toMatch(/^new\(down\)\nadd\(\d\)\nadd\(\d\)$/);
    expect(diagnosis.trait).toContain('the callback is down');
  });
});

test('a sorted array with splice is not logarithmic', async () => {
  const source = heap.files['mistakes/sorts-on-each-push.ts'].replace(
    /this\.items\.push\(item\);\s*this\.items\.sort\(this\.compare\);/,
    `let [low, high] = [0, this.size];
     while (low < high) { const mid = (low + high) >> 1; if (this.compare(this.items[mid], item) < 0) low = mid + 1; else high = mid; }
     this.items.splice(low, 0, item);`,
  );
  expect(source).toContain('splice');
  expect(await grader.grade(heap, source)).toMatchObject({ verdict: 'step-limit', score: 75 });
});

test.each([
  [
    'parameters: { n: t.callback({ add: (x) => x + outside }) }',
    'uses `outside` from the rest of exercise.ts',
  ],
  ['parameters: { n: t.callback({ abs: Math.abs }) }', 'must be a function that is written out'],
  ['parameters: { n: t.callback({}) }', 'must name at least one function'],
  ['parameters: { n: t.callback({ same: (x) => x }, { watch: true }) }', 'Did you mean `watched`?'],
  ['parameters: { n: t.array(t.callback({ same: (x) => x })) }', 'a callback can only be a whole argument'],
  ['parameters: { n: t.oneOf(t.number(), t.list()) }', 'a number, a string and a boolean'],
  ['throws: 3', 'must be a class such as RangeError'],
  ["exports: ['f']", 'are for `drive`, which is missing'],
  ["exports: ['f'], driver: () => 1", 'Did you mean `drive`?'],
  ['drive: () => 1', 'exports: must list the names that students write'],
  ["exports: ['f'], drive: (_, { code }) => code.g()", 'uses "g", which is not in the exercise\'s `exports`'],
  [
    "exports: ['f'], drive: (_, { show }) => show('x', 1)",
    'uses "x", which is not in the exercise\'s `shows`',
  ],
])('an exercise with %s is refused', async (settings, message) => {
  const base =
    "name: 'f', parameters: { n: t.number() }, returns: t.number(), generate: (random, n) => ({ n })";
  await expect(
    trial('functionExercise', `${base}, ${settings}`, 'n = 1\n=> 1', 'const f = (n) => n;'),
  ).rejects.toThrow(message);
});
