import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();
const group = (rest) => `\n{ name: 'g', points: 5, ${rest} }`;
const MORE = group('cases: { generated: 5 }');
const top = (setting) => sumExercise(MORE, `\n${setting},`);
const inGroup = (rest) => sumExercise(group(rest));

function ofClass(settings) {
  const definition = `import { classExercise, op, t } from 'treegrade/kit';
export default classExercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f',
generate: () => [['size']], groups: [{ name: 'examples', points: 1, cases: 'examples' }],
operations: { size: op.method([], t.number()) },
${settings} });`;
  const solution = 'class f { size() { return 0; } }';
  return sumExercise('', '', {
    'exercise.ts': definition,
    'solution.ts': solution,
    'statement.md': '```example\nsize() => 0\n```\n',
  });
}

test.each([
  ['checker:', 'Did you mean `check`?', top("checker: () => 'No.'")],
  ['Check(', 'Did you mean `check`?', top('Check() {}')],
  ['hint:', 'Did you mean `hints`?', top('hint: undefined')],
  ['verify:', 'In this place it knows title, topic', top('verify: () => 1')],
  ['model:', 'In this place it knows', top('model: class {}')],
  ['requires:', 'requires: must be an object', top('requires: () => false')],
  ['check:', 'check: must be a function', top("check: 'sorted'")],
  [
    'step:',
    'budgets.step: is not a setting that the kit knows. Did you mean `steps`?',
    top('budgets: { step: () => 9 }'),
  ],
  ['budget:', 'Did you mean `budgeted`?', inGroup('cases: { generated: 5 }, budget: () => 9')],
  ['hidden:', 'groups.1.cases.hidden: is not', inGroup('cases: { generated: 5, hidden: false }')],
  ['limit:', 'budgets.limit: is not', top("budgets: { why: 'linear', limit: () => 9 }")],
  ['author:', 'author: is not', top("author: 'me'")],
  ['maxsize:', 'Did you mean `maxSize`?', inGroup('cases: { generated: 5, maxsize: 3 }')],
  [
    'form:',
    'Did you mean `from`?',
    inGroup('cases: { generated: 5, with: [], form: () => ({ root: [1] }) }'),
  ],
  ['roots:', 'Did you mean `root`?', inGroup('cases: [{ roots: [1] }]')],
  [
    'shap:',
    'Did you mean `shape`?',
    inGroup("cases: { generated: 2, from: (r, n) => ({ root: r.binaryTree(n, { shap: 'full' }) }) }"),
  ],
  [
    'tolerence:',
    't.number({ tolerence }): is not a setting that the kit knows. Did you mean `tolerance`?',
    top('returns: t.number({ tolerence: 0.1 })'),
  ],
  ['mni:', 'Did you mean `min`?', top('parameters: { root: t.binaryTree(t.integer({ mni: 0 })) }')],
  ['unordered:', 'There are none in this place', top('returns: t.array(t.number(), { unordered: true })')],
  ['visits:', 'In this place it knows steps.', ofClass('budgets: { visits: () => 1 }')],
  ['demands:', 'demands: is not a setting', ofClass("demands: ['in-place']")],
  ['operation:', 'Did you mean `operations`?', ofClass('operation: { add: op.method([]) }')],
  [
    'returns:',
    'op.method({ returns })',
    ofClass('operations: { size: op.method([], { returns: t.number() }) }'),
  ],
  [
    'return:',
    'operations.size.return:',
    ofClass('operations: { size: { ...op.method([]), return: t.number() } }'),
  ],
  [
    't.number)',
    'Argument 2 of op.method must be a type',
    ofClass('operations: { size: op.method([], t.number) }'),
  ],
])('"%s" is refused at its line: %s', async (written, words, source) => {
  const line = source.files['exercise.ts'].split('\n').findIndex((text) => text.includes(written)) + 1;
  await expect(grader.build(source)).rejects.toMatchObject({
    problem: { file: 'exercise.ts', line, message: expect.stringContaining(words) },
  });
});

test('what takes effect, or is plainly no setting, is let be', async () => {
  const source = sumExercise(
    group("cases: [{ root: [1], why: 'a leaf' }]"),
    `returns: [t.integer({ tolerance: 0.1 })].map(t.nullable)[0], check: undefined,
     generate: (random, size) => ({ root: random.searchTree(size, { shape: 'full', values: [] }) }),`,
  );
  expect((await grader.build(source)).signature.returns).toEqual({
    kind: 'nullable',
    of: { kind: 'number', integer: true, tolerance: 0.1 },
  });
});

test('data that 0.1.0 passed over, under a name like no setting, changes no case and is a warning', async () => {
  const remarked = sumExercise(
    group('cases: { generated: 5, seed: 3 }'),
    `returns: t.number({ label: 'sum' }), draft: undefined,
     generate: (random, size) => ({ root: random.binaryTree(size, { min: 0 }) }),`,
  );
  const { version, warnings } = await grader.check(remarked);
  expect(version.groups).toEqual((await grader.build(sumExercise(MORE))).groups);
  expect(warnings.flatMap(({ message }) => /^(.*): .* so it has no effect/.exec(message)?.[1] ?? [])).toEqual(
    ['t.number({ label })', 'draft', 'groups.1.cases.seed', 'random.binaryTree({ min })'],
  );
});

test('a stored version with misspelt settings keeps its checker, its typed inputs and its feedback', async () => {
  const check = "check: ({ answer, expected }) => (answer === expected ? undefined : 'Not the sum.'),";
  const slips =
    'checker() {}, budgets: { step: () => 1 }, returns: t.number({ tolerence: 1 }), parameters: { root: t.binaryTree(t.number) },';
  const stored = {
    ...(await grader.build(sumExercise(MORE, check))),
    files: sumExercise(MORE, check + slips).files,
  };
  const wrong = SUM.replace(': 0', ': 1');
  const result = await grader.grade(stored, wrong);
  expect(result.message).toContain('Not the sum.');
  expect((await grader.explain(stored, wrong, result)).counterexample.message).toBe('Not the sum.');
  expect((await grader.run(stored, SUM, [[4, 5]])).verdict).toBe('accepted');
});
