import { execute } from '../../grader/parent/execution/execute.ts';
import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { createSuite } from '../../grader/parent/execution/suite.ts';
import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { rightAfter, version } from './closest-value.ts';

const pool = new SandboxPool(1);
afterAll(() => pool.close());

/** It counts its calls since lodash was loaded. */
const COUNT = 'console.log(_.uniqueId());';

/** What each group prints. A group is a list of whether each of its cases gets a module of its own. */
async function printedBy(exercise, source, groups) {
  const [testCase] = exercise.groups[0].cases;
  const suite = createSuite(
    exercise,
    groups.map((group) => ({ cases: group.map((fresh) => ({ ...testCase, fresh })), listen: true })),
  );
  const execution = await execute({ pool, priority: 'feedback' }, source, suite);
  return execution.groups.map(({ output }) => output.trim().replaceAll('\n', ' '));
}

test('practice inputs load a library once, and each graded group loads its own', async () => {
  const groups = [[true, true, true], [false, false], [false]];
  expect(await printedBy(version, rightAfter(COUNT), groups)).toEqual(['1 2 3', '1 2', '1']);
});

test("a driver's instances never share a library with each other", async () => {
  const source = `function serialize() { ${COUNT} return ''; } function deserialize() { ${COUNT} return null; }`;
  const printed = await printedBy(readBundledVersion('tree-codec'), source, [[true, true], [false]]);
  expect(printed).toEqual(['1 1 2 2', '1 1']);
});
