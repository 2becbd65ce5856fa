import { packagePath } from '../../grader/parent/package-root.ts';
import { treegrade } from '../support/command.ts';
import { temporaryFolder } from '../support/temporary.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());

const preload = `
  import { failEveryStart } from ${JSON.stringify(new URL('../support/failed-start.ts', import.meta.url))};
  failEveryStart('is missing', () => console.error('A stray signal.'));`;
const env = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}`,
  TREEGRADE_DATA: folder.path,
  TREEGRADE_LOG_LEVEL: 'silent',
};
const exercise = packagePath('exercises/closest-value');

describe('when no sandbox process starts', () => {
  test('a submission gets a grader-error', async () => {
    const { status, stdout, stderr } = await treegrade(
      ['grade', 'closest-value', `${exercise}/solution.ts`, '--format', 'json'],
      env,
    );
    expect({ status, stderr }).toEqual({
      status: 3,
      stderr: expect.stringMatching(/^A fault of the grader.*\n$/),
    });
    expect(stdout).toContain('"grader-error"');
  });

  test.each([
    ['check', exercise],
    ['serve', '--port=0'],
  ])('%s says so in one line', async (command, argument) => {
    expect(await treegrade([command, argument], env)).toEqual({
      status: 3,
      stdout: '',
      stderr: expect.stringMatching(/^treegrade: A sandbox process did not start: .*ENOENT\n$/),
    });
  });
});
