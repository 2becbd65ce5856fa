import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HIDDEN, specExercise, STACK, STACK_SPEC } from '../grader/spec/stack-exercise.ts';
import { treegrade } from '../support/command.ts';

const root = mkdtempSync(join(tmpdir(), 'treegrade-jest-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, text) {
  writeFileSync(join(root, name), text);
  return join(root, name);
}

const spec = write('stack.test.ts', STACK_SPEC);

test('a spec and a solution of two files become an exercise that checks, and grades in every format', async () => {
  mkdirSync(join(root, 'parts'));
  write('parts/empty.ts', 'export class Empty extends RangeError {}');
  const solution = write(
    'mine.ts',
    `import { Empty } from './parts/empty.js';\n${STACK.replace('RangeError', 'Empty')}`,
  );
  const folder = join(root, 'stack');
  const made = await treegrade(['new', folder, '--from-jest', spec, '--solution', solution]);
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining('passes 5 of 5 tests') });
  write('stack/exercise.ts', specExercise(STACK_SPEC, STACK, HIDDEN).files['exercise.ts']);
  expect(await treegrade(['check', folder])).toMatchObject({ status: 0 });

  const wrong = write('wrong.ts', STACK.replace('.push(item)', '.unshift(Number(item))'));
  const report = async (format) => (await treegrade(['grade', folder, wrong, '--format', format])).stdout;
  expect(JSON.parse(await report('json'))).toMatchObject([{ score: 1, maxScore: 5 }]);
  expect(await report('csv')).toContain('wrong-answer');
  for (const format of ['text', 'junit', 'gradescope']) expect(await report(format)).toContain('Received: 1');
  expect(await report('gradescope')).not.toContain('secret');
});

test.each([
  [['--from-jest', spec], 'go together'],
  [['--from-jest', spec, '--solution', join(root, 'none.ts')], 'There is no file'],
  [['--from-jest', root, '--solution', spec], 'is not a file'],
  [
    ['--from-jest', write('timers.ts', `${STACK_SPEC}setTimeout(() => {});`), '--solution', spec],
    'timers.ts:30: setTimeout',
  ],
])('%j is refused, and nothing is written', async (options, message) => {
  const folder = join(root, 'refused');
  const answer = await treegrade(['new', folder, ...options]);
  expect(answer).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(folder)).toBe(false);
});
