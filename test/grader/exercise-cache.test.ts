import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ENTRIES_KEPT, ExerciseCache } from '../../grader/parent/exercise/cache.ts';
import {
  folderFor,
  strong,
  testedBy,
  weak,
  wrongOn,
  right,
  stopsAtZero,
} from '../server/regrade/tree-sum.ts';
import { treegrade, type Environment } from '../support/command.ts';
import { folderOf } from './batch/sample-files.ts';

const pathsIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

describe('an entry', () => {
  const remember = (
    folder: string,
    value: unknown,
    { source = weak, build = 'one', name = 'version' } = {},
  ) => new ExerciseCache(folder, source, build).remember(name, async () => value);

  test('serves the same files and the same build only', async () => {
    const folder = folderOf({});
    await remember(folder, null);
    expect(await remember(folder, 'new')).toBeNull();
    for (const other of [
      { source: strong },
      { source: { ...weak, slug: 'b' } },
      { build: 'two' },
      { name: 'growth' },
    ])
      expect(await remember(folder, 'new', other)).toBe('new');
  });

  test.each<[string, (bytes: Buffer) => Buffer | string]>([
    ['emptied', () => ''],
    ['cut short', (bytes) => bytes.subarray(0, -1)],
    [
      'changed in one bit',
      (bytes) => Buffer.from(bytes.map((byte, index) => (index === 14 ? byte ^ 1 : byte))),
    ],
    ['replaced by plain JSON', () => '"planted"'],
  ])('is made again when it was %s', async (_, damage) => {
    const folder = folderOf({});
    await remember(folder, 'first');
    const [path] = pathsIn(folder);
    writeFileSync(path, damage(readFileSync(path)));
    expect(await remember(folder, 'second')).toBe('second');
    expect(await remember(folder, 'third')).toBe('second');
  });

  test("cannot be replaced by another exercise's, nor read", async () => {
    const [ours, theirs] = [folderOf({}), folderOf({})];
    await remember(ours, 'hidden case');
    await remember(theirs, 'planted', { source: strong });
    expect(readFileSync(pathsIn(ours)[0], 'latin1')).not.toContain('hidden case');
    cpSync(pathsIn(theirs)[0], pathsIn(ours)[0]);
    expect(await remember(ours, 'made again')).toBe('made again');
  });

  test('that cannot be written leaves nothing behind', async () => {
    const folder = folderOf({});
    await remember(folder, 'first');
    const [path] = pathsIn(folder);
    rmSync(path);
    mkdirSync(path);
    expect(await remember(folder, 'second')).toBe('second');
    expect(pathsIn(folder)).toEqual([path]);
  });

  test("goes when it is the least used of too many, and others' files stay", async () => {
    const folder = folderOf({ 'notes.txt': '' });
    await remember(folder, 'used');
    await remember(folder, 'unused', { name: 'unused' });
    for (const path of pathsIn(folder)) utimesSync(path, 0, 0);
    await remember(folder, 'again');
    for (let index = 1; index < ENTRIES_KEPT; index++) await remember(folder, index, { name: `${index}` });
    expect(readdirSync(folder)).toHaveLength(ENTRIES_KEPT + 1);
    expect(readdirSync(folder)).toContain('notes.txt');
    expect(await remember(folder, 'again')).toBe('used');
  });
});

describe('grade, for an exercise in a folder', () => {
  const exercise = folderFor(weak);
  const answers = folderOf({ 'a.ts': right, 'b.ts': stopsAtZero });

  async function grade(env: Environment, args = [exercise, answers]) {
    const { stdout, stderr } = await treegrade(['grade', ...args, '--format', 'json'], env);
    const results = JSON.parse(stdout, (key, value) => (key === 'timing' ? undefined : value));
    return { results, stderr: stderr.replace(/^Grading: .*\n/gm, '') };
  }

  test('gives the same report with no cache, in two runs at once, and from the cache', async () => {
    const XDG_CACHE_HOME = folderOf({});
    const without = await grade({ XDG_CACHE_HOME, TREEGRADE_CACHE: 'off' });
    expect(without.results).toMatchObject([{ growth: {} }, { mistake: { id: 'stops-at-zero' } }]);
    expect(readdirSync(XDG_CACHE_HOME)).toEqual([]);

    expect(await Promise.all([grade({ XDG_CACHE_HOME }), grade({ XDG_CACHE_HOME })])).toEqual([
      without,
      without,
    ]);
    const entries = () => pathsIn(join(XDG_CACHE_HOME, 'treegrade')).map((path) => statSync(path).ino);
    const written = entries();
    expect(written).toHaveLength(4);
    expect(await grade({ XDG_CACHE_HOME })).toEqual(without);
    expect(entries()).toEqual(written);
  });

  test('follows an edit of the exercise', async () => {
    const env = { TREEGRADE_CACHE: folderOf({}) };
    const folder = folderFor(weak);
    const args = [folder, folderOf({ 'a.ts': wrongOn(testedBy.strong) }), '--scores-only'];
    expect((await grade(env, args)).results[0].score).toBe(100);
    writeFileSync(join(folder, 'exercise.ts'), strong.files['exercise.ts']);
    expect((await grade(env, args)).results[0].score).toBe(70);
  });

  test('needs no cache that it can write', async () => {
    const TREEGRADE_CACHE = join(folderOf({ file: '' }), 'file/cache');
    const { results, stderr } = await grade({ TREEGRADE_CACHE }, [exercise, answers, '--scores-only']);
    expect([results[0].verdict, stderr]).toEqual(['accepted', '']);
  });

  test('uses no cache that is among the submissions, even through a link', async () => {
    const work = folderOf({ 'a.ts': right, '.cache/': '' });
    const TREEGRADE_CACHE = join(folderOf({}), 'link');
    symlinkSync(join(work, '.cache'), TREEGRADE_CACHE);
    const { results, stderr } = await grade({ TREEGRADE_CACHE }, [exercise, work, '--scores-only']);
    expect(results[0].verdict).toBe('accepted');
    expect(stderr).toContain(`is not used, since it is inside ${work}`);
    expect(readdirSync(TREEGRADE_CACHE)).toEqual([]);
  });
});
