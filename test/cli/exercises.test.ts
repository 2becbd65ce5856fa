import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../grader/parent/package-root.ts';

const cwd = mkdtempSync(join(tmpdir(), 'treegrade-authoring-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function treegrade(...args) {
  return spawnSync(process.execPath, [packagePath('bin/treegrade.js'), ...args], { cwd, encoding: 'utf8' });
}

test('exercises lists every bundled one, each topic in one run', () => {
  const exercises = JSON.parse(treegrade('exercises', '--format', 'json').stdout);
  expect(exercises.map(({ slug }) => slug).sort()).toEqual(
    readdirSync(packagePath('exercises')).filter((name) => !name.includes('.')),
  );
  expect(exercises).toContainEqual(
    expect.objectContaining({ slug: 'closest-value', title: 'Closest value' }),
  );
  const runs = exercises
    .filter(({ topic }, index) => topic !== exercises[index - 1]?.topic)
    .map(({ topic }) => topic);
  expect(runs).toEqual(['Lists', 'Binary trees', 'Search trees', 'N-ary trees', 'Tries', 'Graphs']);
});

test('check passes over a README that the shell put among the exercises, but not one named alone', () => {
  writeFileSync(join(cwd, 'README.md'), 'Our exercises.\n');
  expect(treegrade('check', 'README.md', 'max-depth')).toMatchObject({ status: 0 });
  expect(treegrade('check', 'README.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('README.md'),
  });
});

test('a new exercise passes check, and fails it with the file and line once it is broken', () => {
  expect(treegrade('new', 'my-sum').status).toBe(0);
  expect(treegrade('check')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^ok +my-sum: 10 of 10 mutants caught \(100%\)\n( +\d+\/100 .*\n)+$/),
  });

  const statement = join(cwd, 'my-sum/statement.md');
  writeFileSync(statement, readFileSync(statement, 'utf8').replace('=> 16', '=> 15'));
  expect(treegrade('check', 'my-sum/')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('my-sum/statement.md:6: '),
  });
  expect(treegrade('new', 'my-sum')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(statement, 'utf8')).toContain('=> 15');
});

test("check tells a new folder's editor of its own node class, though the reference fails", () => {
  treegrade('new', 'twigs');
  const read = (file) => readFileSync(join(cwd, 'twigs', file), 'utf8');
  const own =
    "t.linked({ class: 'Twig', fields: { data: field.value(), lo: field.left(), hi: field.right() } })";
  const definition = read('exercise.ts')
    .replace('t.binaryTree()', own)
    .replace('import { ', 'import { field, ');
  expect(JSON.parse(read('tsconfig.json')).files).toEqual(['.provided.d.ts']);
  expect(read('.provided.d.ts')).toContain('declare class TreeNode');
  writeFileSync(join(cwd, 'twigs/exercise.ts'), definition);
  expect(treegrade('check', 'twigs').status).toBe(1);
  expect(read('.provided.d.ts')).toContain('declare class Twig');
});

test.each([
  [['new', 'My Sum'], 'cannot name an exercise'],
  [['check', 'no-such-thing'], 'neither a folder'],
  [['exercises', '--format', 'yaml'], 'Allowed choices'],
])('%j is a wrong call', (args, words) => {
  expect(treegrade(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});
