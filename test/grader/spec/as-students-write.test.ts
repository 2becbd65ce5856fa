import { sharedGrader } from '../closest-value.ts';
import { specExercise, STACK } from './stack-exercise.ts';

const grader = sharedGrader();
const SUM_SPEC = `import { sum } from './sum';
  test.each([1, 2, 3, 4, 5])('adds %i', (n) => expect(sum([n, 2])).toBe(n + 2));`;
const SUM = 'export const sum = (all) => new Queue([_.sum(all)]).front();';
const WITH_LODASH = STACK.replace('[...this.items]', '_.clone(this.items)');

test('try-out code changes no grade, and is printed once in a grade and in a run', async () => {
  const version = await grader.build(specExercise());
  const source = `console.log('one');\nnew Stack().pop();\n${STACK}`;
  const told = {
    verdict: 'accepted',
    output: expect.stringMatching(/^one\nYour try-out code.* Line 2: .*\n$/),
  };
  expect(await grader.grade(version, source)).toMatchObject(told);
  expect(await grader.run(version, source)).toMatchObject(told);
});

test('a rejected value whose getter makes more promises changes no grade', async () => {
  const reject = `Promise.reject({ get message() { Promise.reject(1); Promise.resolve().then(() => 2); return ''; } });`;
  const source = STACK.replace('this.items.push(item);', `$& ${reject}`);
  expect((await grader.grade(await grader.build(specExercise()), source)).verdict).toBe('accepted');
});

test('a spec of functions allows the libraries, in a diagnosis and a replay too', async () => {
  const version = await grader.build(specExercise(SUM_SPEC, SUM));
  expect((await grader.grade(version, SUM)).verdict).toBe('accepted');
  expect((await grader.replay(version, SUM, [1])).verdict).toBe('accepted');
  const slip = 'export function sum(all) {\n  return _.sum(all) + 1;\n}';
  const { diagnosis } = await grader.explain(version, slip, await grader.grade(version, slip));
  expect(diagnosis.line).toBe(2);
});

test('a method of class Solution stands in for a function that the spec imports', async () => {
  const version = await grader.build(specExercise(SUM_SPEC, SUM));
  const source = 'class Solution { sum([a, b]) { return a + b; } }';
  expect((await grader.grade(version, source)).verdict).toBe('accepted');
});

test('a spec of a class forbids them, unless its author allows them', async () => {
  expect(await grader.grade(await grader.build(specExercise()), WITH_LODASH)).toMatchObject({
    verdict: 'rule-broken',
    message: '_ may not be used in this exercise.',
  });
  const allowing = await grader.build(specExercise(undefined, STACK, 'libraries: true'));
  expect((await grader.grade(allowing, WITH_LODASH)).verdict).toBe('accepted');
});
