import { Grader } from '../../../grader/parent/grader.ts';
import { specExercise, STACK, STACK_SPEC } from './stack-exercise.ts';

const grader = new Grader({ jobs: 1 });
afterAll(() => grader.close());

const make = (spec, solution = STACK, imported = []) =>
  grader.fromJest('stack', {
    spec: { path: 'my.test.ts', text: spec },
    solution: { path: 'mine.ts', text: solution },
    imported,
  });

test('the exercise passes check, with survivors as advice, and its starter gives nothing away', async () => {
  const solution = STACK.replace('this.items.push', 'if (item !== 99) this.items.push');
  const { source } = await make(STACK_SPEC, `// How it works\nconst helper = () => 1;\n${solution}`);
  expect(source.files['spec.ts']).toBe(STACK_SPEC);
  expect(source.files['starter.ts']).toMatch(/^export class Stack \{[^]*pop\(\) \{/);
  expect(source.files['starter.ts']).not.toMatch(/helper|How it works|RangeError|this\./);
  const { passed, warnings, mutation } = await grader.check(source);
  expect(passed).toBe(true);
  expect(mutation.survivors.length).toBeGreaterThan(0);
  expect(warnings.filter(({ message }) => message.includes('still gets full marks'))).toHaveLength(
    mutation.survivors.length,
  );
});

test('a solution may have several files, and the spec may import from each', async () => {
  const spec = `import { make } from './mine'; import { Link } from './link';
    it('links', () => expect(make()).toBeInstanceOf(Link));`;
  const solution = `import { Link } from './link.js';\nexport const make = () => new Link();`;
  const { source } = await make(spec, solution, [{ path: 'link.js', text: 'export class Link {}' }]);
  expect(source.files['link.ts']).toBe('export class Link {}');
  expect(await grader.check(source)).toMatchObject({ passed: true });
});

test('all that is unsupported is named at once, with its line', async () => {
  const spec = `${STACK_SPEC}jest.useFakeTimers();\njest.mock('./x');
    it('a', () => { setTimeout(() => {}); expect(1).toMatchSnapshot(); });\nimport fs from 'fs'; fs.open();`;
  const { message } = await make(spec).catch((error) => error);
  expect(message.split('\n')).toEqual([
    expect.stringMatching(/^my.test.ts:30: jest.useFakeTimers: Timers are not supported/),
    expect.stringMatching(/^Line 31, jest.mock: Module mocks are not supported/),
    expect.stringMatching(/^Line 32, toMatchSnapshot: Snapshots are not supported/),
    expect.stringMatching(/^Line 32, setTimeout: Timers/),
    expect.stringMatching(/^Line 33, "fs": Packages are not supported/),
  ]);
});

test('the same words in a string, a comment or a name of its own are no fault', async () => {
  const spec = `${STACK_SPEC}// jest.mock()\nconst process = { setTimeout: 'toMatchSnapshot()' }; process.setTimeout;`;
  expect((await make(spec)).version.groups).toHaveLength(5);
});

test.each([
  [
    'a failing solution',
    STACK_SPEC,
    STACK.replace('.pop()', '.shift()'),
    /^my.test.ts:22: The reference fails "pops the/,
  ],
  ['a broken solution', STACK_SPEC, `\nclass {`, /^mine.ts:2: /],
  ['a broken spec', `${STACK_SPEC}it(`, STACK, /^my.test.ts:30: /],
  ['the two swapped', STACK, STACK_SPEC, /^my.test.ts:1: The spec tests nothing/],
  ['an empty spec', ' ', STACK, /^my.test.ts is empty/],
  ['bytes', new Uint8Array([0x50, 0x4b, 3, 4, 0, 0, 0, 0]), STACK, /^my.test.ts is not text/],
  ['no test', `import { Stack } from './s'; new Stack();`, STACK, /has no test that runs/],
  [
    'a helper',
    `import { rows } from './data';\n${STACK_SPEC}rows;`,
    STACK,
    /^my.test.ts:1: The spec imports rows/,
  ],
  [
    'too many tests',
    `${STACK_SPEC}for (;;) it('a', () => {});`,
    STACK,
    /^my.test.ts:30: .* at most 500 tests/,
  ],
])('%s is refused', async (_, spec, solution, message) => {
  await expect(make(spec, solution)).rejects.toThrow(message);
});

test.each([
  [`groups: [{ name: 'a', tests: 'secret blok' }]`, 'Did you mean "secret block"?'],
  [`groups: [{ name: 'a', tests: 'secret block', hiden: true }]`, 'Did you mean `hidden`?'],
  [`groups: [{ name: 'a', tests: /secret/ }]`, 'groups.0.tests: must be the title'],
  [`groups: [{ name: 'a', tests: 'secret block', points: () => 2 }]`, 'groups.0.points'],
  [`groups: [{ name: 'a', tests: 'Stack' }]`, 'At least one test must be visible'],
  [
    `groups: [{ name: 'a', tests: 'secret block' }, { name: 'b', tests: 'secret block' }]`,
    'in both "a" and "b"',
  ],
  [`banned: ['Array.prototype.pop']`, 'banned: is not a setting'],
])('%s is refused', async (settings, message) => {
  await expect(grader.build(specExercise(STACK_SPEC, STACK, settings))).rejects.toThrow(message);
});

test('a visible test may not count on a hidden one', async () => {
  const spec = `import { Stack } from './s'; const stack = new Stack();
    it('a', () => stack.push(1)); it('b', () => expect(stack.pop()).toBe(1));`;
  const building = grader.build(specExercise(spec, STACK, `groups: [{ name: 'h', tests: 'a' }]`));
  await expect(building).rejects.toThrow('must not count on them');
});

test('check holds a right answer to a quarter of the steps that a group sets', async () => {
  const spec = `import { f } from './f'; it('a', () => expect(f()).toBe(1));`;
  const files = { 'starter.ts': 'const f = () => 0;' };
  const groups = `groups: [{ name: 'g', tests: 'a', steps: 1000, hidden: false }]`;
  const { problems, version } = await grader.check(specExercise(spec, 'const f = () => 1;', groups, files));
  expect(problems).toMatchObject([
    { file: 'solution.ts', message: expect.stringContaining('a quarter of the 1000') },
  ]);
  const slow = 'function f() { for (let i = 0; i < 1000; i++); return 1; }';
  expect((await grader.grade(version, slow)).verdict).toBe('step-limit');
});
