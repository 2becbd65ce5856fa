import { Grader } from '../../../grader/parent/grader.ts';
import { describeResult } from '../../../grader/parent/reports/result-text.ts';
import { studentView } from '../../../grader/parent/student-view.ts';
import { HIDDEN, specExercise, STACK, STACK_SPEC } from './stack-exercise.ts';

const grader = new Grader({ jobs: 1 });
let open, hiding;
beforeAll(async () => {
  open = await grader.build(specExercise());
  hiding = await grader.build(specExercise(STACK_SPEC, STACK, HIDDEN));
});
afterAll(() => grader.close());

const verdicts = ({ groups }) => groups.map(({ verdict }) => verdict);
const QUEUE = STACK.replace('items.pop()', 'items.shift()');

async function withFeedback(version, source) {
  const result = await grader.grade(version, source);
  return { ...result, ...(await grader.explain(version, source, result)) };
}

test('each test is a group of one point, and xit runs', async () => {
  const { score, maxScore, groups, message } = await grader.grade(open, QUEUE);
  expect({ score, maxScore }).toEqual({ score: 4, maxScore: 5 });
  expect(groups.map(({ name }) => name)).toEqual([
    'secret block › secret title',
    'secret block › holds secret row',
    'pops the last item',
    'lists its items',
    'throws when empty',
  ]);
  expect(message).toBe('pops the last item: expect(received).toBe(expected); Expected: 2; Received: 1');
});

test("a failure has Jest's diff and the test's code", async () => {
  const result = await grader.grade(open, STACK.replace('[...this.items]', 'this.items.slice(0, 2)'));
  const { message, test } = result.groups[3].failure;
  expect(message).toContain('  Array [\n    1,\n    2,\n-   3,\n  ]');
  expect(test.code).toContain('\n  expect(stack.toArray()).toEqual([1, 2, 3]);\n}');
  expect(describeResult(result)).toContain('-   3,');
});

test('a group has the points and the credit that its author gave it', async () => {
  const groups = `groups: [
    { name: 'most', tests: 'Stack', points: 8, hidden: false },
    { name: 'strict', tests: ['secret block › secret title', 'pops the last item'], points: 50, credit: 'all-or-nothing' },
  ]`;
  const version = await grader.build(specExercise(STACK_SPEC, STACK, groups));
  const result = await grader.grade(version, QUEUE.replace('RangeError', 'Error'));
  expect(result.groups.map(({ name, score }) => [name, score])).toEqual([
    ['most', 5.33],
    ['strict', 0],
  ]);
});

describe('a hidden test', () => {
  const PRYING = `const seen = [];
    export class Stack {
      push(item) { seen.push(item); console.log(seen, new Error().stack, RegExp.input); }
      pop() { throw new Error(seen.join()); }
      toArray() { return seen; }
    }`;

  test('reaches neither a result, a run nor a replay', async () => {
    const result = await withFeedback(hiding, PRYING);
    expect(result.groups.at(-1).failure).toMatchObject({ call: 'secret block › secret title' });
    expect(result.output).toContain('[ 1, 2 ]');
    const shown = [
      studentView(result),
      await grader.run(hiding, PRYING),
      await grader.replay(hiding, PRYING, [1]),
    ];
    expect(JSON.stringify(shown)).not.toContain('secret');
  });

  test('is named only by its group when it alone fails', async () => {
    const source = STACK.replace('.push(item)', '.push(Number(item))');
    const view = studentView(await withFeedback(hiding, source));
    expect(view).toMatchObject({
      score: 3,
      message: 'Your code gave a wrong answer in the hidden group "more".',
    });
    expect(JSON.stringify(view)).not.toContain('secret');
    expect(studentView(view, 'examples-only')).toMatchObject({ verdict: 'accepted', score: 3, maxScore: 3 });
  });

  test('cannot be asked for by its number', async () => {
    await expect(grader.run(hiding, STACK, [4])).rejects.toThrow('only on its visible tests');
    await expect(grader.replay(hiding, STACK, [4])).rejects.toThrow('only on its visible tests');
  });

  test("on a visible test's line keeps its code to itself", async () => {
    const spec = `import { f } from './f'; it('a', () => expect(f()).toBe(1)); it('b', () => expect(f('secret')).toBe(1));`;
    const version = await grader.build(
      specExercise(spec, 'const f = () => 1;', `groups: [{ name: 'h', tests: 'b' }]`),
    );
    const { cases } = await grader.run(version, 'const f = () => 2;');
    expect(cases).toMatchObject([{ call: 'a', test: { code: null } }]);
  });
});

describe('code that goes wrong', () => {
  test.each([
    ['an endless loop', 'for (;;) {}', 'step-limit'],
    ['endless recursion', 'return this.toArray();', 'depth-limit'],
    ['a full memory', 'const all = []; for (;;) all.push(new Array(1e6).fill(0.5));', 'memory-limit'],
    ['an error', 'return null.length;', 'runtime-error'],
  ])('%s costs only the tests that meet it', async (_, body, verdict) => {
    const result = await grader.grade(open, STACK.replace('return [...this.items];', body));
    expect(verdicts(result)).toEqual(['accepted', verdict, 'accepted', verdict, 'accepted']);
  });

  test('running out of steps is not an exception for toThrow to catch', async () => {
    const spec = `import { f } from './f'; it('throws', () => expect(f).toThrow());`;
    const version = await grader.build(specExercise(spec, 'function f() { throw 1; }'));
    expect((await grader.grade(version, 'function f() { for (;;) {} }')).verdict).toBe('step-limit');
  });

  test.each([
    ['class Stack {', { verdict: 'compile-error' }],
    [
      'class Pile {}',
      { verdict: 'missing-function', message: expect.stringMatching(/need Stack .* Found: Pile/) },
    ],
    ['\nclass Stack extends null.x {}', { verdict: 'runtime-error', location: { line: 2 } }],
  ])('%j is told once, with no test to blame', async (source, finding) => {
    const result = await grader.grade(hiding, source);
    expect(result).toMatchObject({ ...finding, score: 0 });
    expect(result.groups.filter(({ failure }) => failure)).toEqual([]);
    expect(await grader.run(hiding, source)).toMatchObject({ ...finding, cases: [] });
  });

  test('in a project, the error names the file', async () => {
    const files = [
      {
        path: 'stack.ts',
        text: `import { fail } from './fail.js';\n${STACK.replace('this.items.push', 'fail')}`,
      },
      { path: 'fail.ts', text: 'export function fail() {\n  return null.x;\n}' },
    ];
    expect((await grader.grade(open, { files })).location).toMatchObject({ file: 'fail.ts', line: 2 });
  });
});

describe('student code cannot change the matchers or the report', () => {
  const WRONG = 'export class Stack { push() {} pop() { return ANSWER; } toArray() { return ANSWER; } }';

  test.each([
    'Object.is = () => true;',
    'Object.keys = () => [];',
    'globalThis.expect = () => new Proxy({}, { get: () => () => {} });',
    'globalThis[Symbol.for("$$jest-matchers-object")].customEqualityTesters.push(() => true);',
    'Object.prototype.toJSON = () => ({ tests: [], missing: [], steps: 0, loadSteps: 0, loadOutput: "", output: "" });',
    'Object.defineProperty(Object.prototype, "stop", { set() {} });',
    'JSON.stringify = () => "{}";',
    'Array.prototype.push = () => 0;',
    'Promise.prototype.then = function (passed) { passed(); };',
    'Object.getPrototypeOf([].values()).next = () => ({ done: true });',
    'Error.captureStackTrace = (error) => { error.matcherResult = { pass: true }; };',
    'ANSWER = { asymmetricMatch: () => true };',
  ])('%s', async (attempt) => {
    const result = await grader.grade(open, `let ANSWER = 0; try { ${attempt} } catch {}\n${WRONG}`);
    expect(verdicts(result)).toEqual(Array(5).fill('wrong-answer'));
  });

  test('while it can still name its own errors and override toString', async () => {
    const own = `class Empty extends RangeError { constructor() { super(); this.name = 'Empty'; } }
      function Old() {} Old.prototype.toString = () => 'old'; Old.prototype.constructor = Old;`;
    expect((await grader.grade(open, own + STACK.replace('new RangeError', 'new Empty'))).score).toBe(5);
  });
});

describe('feedback', () => {
  const mistakes = { 'mistakes/queue.ts': `// Which end?\n${QUEUE}` };

  test('names a listed mistake and the line, and keeps the edit from students', async () => {
    const version = await grader.build(specExercise(STACK_SPEC, STACK, '', mistakes));
    const result = await withFeedback(version, QUEUE);
    expect(result).toMatchObject({ mistake: { id: 'queue', hint: 'Which end?' }, diagnosis: { line: 8 } });
    expect(result.repair).toMatchObject([{ line: 8, after: '    return this.items.pop();' }]);
    expect(studentView(result).repair).toBeNull();
    expect(
      (await withFeedback(version, STACK.replace('return this.items.pop()', 'return 7'))).mistake,
    ).toBeNull();
  });

  test('is left out when the author says so', async () => {
    const version = await grader.build(specExercise(STACK_SPEC, STACK, 'hints: false', mistakes));
    expect(await withFeedback(version, QUEUE)).toMatchObject({ mistake: null, diagnosis: null });
  });

  test('says which value was undefined', async () => {
    const { diagnosis } = await withFeedback(hiding, STACK.replace('items = [];', 'items;'));
    expect(diagnosis.text).toContain('On line 4, `this.items` is undefined');
  });

  test("a replay draws the student's own nodes, behind private fields too", async () => {
    const linked = `export class Stack {
      #top = null;
      push(item) { this.#top = { item, under: this.#top }; }
      pop() { const { item, under } = this.#top; this.#top = under; return item; }
    }`;
    const { verdict, pictures } = await grader.replay(hiding, linked, [1]);
    expect([verdict, Math.max(...pictures.map(({ nodes }) => nodes.length))]).toEqual(['accepted', 2]);
  });

  test('a replay goes through the lines that a visible test runs', async () => {
    const { steps, call } = await grader.replay(hiding, STACK, [1]);
    expect(call).toBe('pops the last item');
    expect(steps.filter(({ event }) => event === 'line').map(({ line }) => line)).toEqual([
      2, 3, 4, 3, 4, 6, 7, 8,
    ]);
  });
});
