import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findSubmissions } from '../../../grader/parent/batch/find-submissions.ts';
import { openInput } from '../../../grader/parent/batch/open-input.ts';
import { folderOf, rightAnswer as answer, zipBytes, zipOf, type Files } from './sample-files.ts';

async function find(path: string, oneStudent = false) {
  const notices: string[] = [];
  const notify = (notice: string) => void notices.push(notice);
  const input = await openInput(path, notify);
  const search = { slug: 'closest-value', name: 'closestValue', notify };
  const submissions = 'files' in input ? findSubmissions(input, search, oneStudent) : [input];
  const found = submissions.map(({ read, file, ...author }) => {
    const content = read();
    return { file: file.slice(path.length + 1), ...author, ...('unreadable' in content && content) };
  });
  return { found, files: found.map(({ file }) => file), notices: notices.join('\n') };
}

describe.each([
  ['a folder', (files: Files) => Promise.resolve(folderOf(files))],
  ['a zip', zipOf],
])('in %s', (_, store) => {
  const findIn = async (files: Files, oneStudent = false) => find(await store(files), oneStudent);

  test('each loose source is a submission, in order, and what is left out is named', async () => {
    const { found, notices } = await findIn({
      'b.js': answer,
      'a.ts': '',
      'solution.TS': answer,
      'essay.pdf': '',
      'notes/plan.md': '',
      '.hidden.ts': answer,
      '__MACOSX/._a.ts': '',
      'node_modules/x/index.js': answer,
    });
    expect(found).toEqual(['a.ts', 'b.js', 'solution.TS'].map((file) => ({ file, student: null })));
    expect(notices).toMatch(/^Skipped .*: essay\.pdf, notes\/\.$/);
  });

  test('an outer folder, a repository and sections change nothing', async () => {
    const { files } = await findIn({
      '.git/HEAD': '',
      'all/monday/a.ts': answer,
      'all/monday/b.ts': answer,
      'all/friday/ada/solution.ts': answer,
      'all/friday/bo/solution.ts': answer,
    });
    expect(files).toEqual([
      'all/friday/ada/solution.ts',
      'all/friday/bo/solution.ts',
      'all/monday/a.ts',
      'all/monday/b.ts',
    ]);
  });

  test("each student's folder gives the exercise's file, or says why not", async () => {
    const { found, notices } = await findIn({
      'ada/.git/HEAD': '',
      'ada/src/tree.ts': answer,
      'ada/src/tree.js': answer,
      'ada/src/tree.test.ts': answer,
      'ada/src/queue.ts': 'class Queue {}',
      'ada/dist/bundle.js': answer,
      'bo/closest-value.ts': 'function misnamed() {}',
      'bo/closest-value-bst.ts': answer,
      'cy/README.md': '',
      'di/': '',
      'ed/first.ts': answer,
      'ed/second.ts': answer,
      'flo/a.ts': '',
      'flo/b.ts': '',
    });
    expect(found).toEqual([
      { file: 'ada/src/tree.ts', student: 'ada' },
      { file: 'bo/closest-value.ts', student: 'bo' },
      { file: 'cy', student: 'cy', unreadable: expect.stringContaining('Found only README.md') },
      { file: 'di', student: 'di', unreadable: expect.stringContaining('No files were handed in') },
      { file: 'ed', student: 'ed', unreadable: expect.stringMatching(/^Several.*first\.ts, second\.ts/) },
      { file: 'flo', student: 'flo', unreadable: expect.stringContaining('No file declares closestValue') },
    ]);
    expect(notices).toMatch(/^Graded .*, and not closest-value-bst\.ts\.$/);
  });

  test('a broken file in an outer folder is not taken for the helper of a good one', async () => {
    expect((await findIn({ 'all/a.ts': answer, 'all/b.ts': '' })).files).toEqual(['all/a.ts', 'all/b.ts']);
  });

  test('a clone on its own is one submission', async () => {
    const { files, notices } = await findIn({ 'package.json': '{}', 'tree.ts': answer, 'queue.ts': '' });
    expect(files).toEqual(['tree.ts']);
    expect(notices).toContain("one student's project");
  });

  test('any folder is one submission when it is said to be one student', async () => {
    expect((await findIn({ 'tree.ts': answer, 'queue.ts': '' }, true)).files).toEqual(['tree.ts']);
  });

  test("Canvas's names give the student, the ID, lateness and the newest upload", async () => {
    const { found, notices } = await findIn({
      'exampleada_0101_900_my_tree_2_1_final.ts': answer,
      'exampleada_0101_901_queue.ts': '',
      'samplebo_LATE_102_1000_tree-1.ts': answer,
      'samplebo_102_999_tree.ts': answer,
      'testcy_103_904_tree.pdf': '',
      'trialdi_104_text.html': '',
    });
    const unreadable = expect.stringContaining('no .ts or .js file');
    expect(found).toEqual([
      { file: 'exampleada_0101_900_my_tree_2_1_final.ts', student: 'exampleada', studentId: '0101' },
      { file: 'samplebo_LATE_102_1000_tree-1.ts', student: 'samplebo', studentId: '102', late: true },
      { file: 'testcy_103_904_tree.pdf', student: 'testcy', studentId: '103', unreadable },
      { file: 'trialdi_104_text.html', student: 'trialdi', studentId: '104', unreadable },
    ]);
    expect(notices).toContain('Skipped samplebo_102_999_tree.ts');
  });

  test('dated names are not taken for one Canvas student', async () => {
    const { found } = await findIn({ 'lab_2026_01_ada.ts': answer, 'lab_2026_01_bo.ts': answer });
    expect(found.map(({ student }) => student)).toEqual([null, null]);
  });

  const studentsIn = async (files: Files, oneStudent = false) =>
    (await findIn(files, oneStudent)).found.map(({ student, unreadable }) => unreadable ?? student);

  test.each(['Screenshot_20261002_081500_Firefox.png', 'photo_12_345_board.jpg', 'draft_101_202_old.ts'])(
    'a student who also hands in %s keeps their row',
    async (name) => {
      const files = { 'ada/tree.ts': answer, 'bo/tree.ts': answer, [`bo/${name}`]: '' };
      expect(await studentsIn(files)).toEqual(['ada', 'bo']);
      expect((await findIn({ 'tree.ts': answer, [name]: '' }, true)).files).toEqual(['tree.ts']);
    },
  );

  test.each([
    { 'hw_2_5001_ada.ts': answer, 'hw_2_5002_bo.ts': '' },
    { 'cs_201_5001_ada.ts': answer, 'cs_201_5002_bo.ts': answer },
    { 'cs_201_5001_tree.ts': answer, 'cs_201_5002_tree.ts': answer },
    { 'ada_2026_10_tree.ts': answer, 'bo_2026_11_tree.ts': answer },
  ])('numbered names are not taken for Canvas: %#', async (files) => {
    expect(await studentsIn(files)).toEqual([null, null]);
  });

  test('numbered parts are not taken for uploads of one file', async () => {
    const { files } = await findIn({ 'samplebo_102_70_q-1.ts': answer, 'samplebo_102_71_q-2.ts': '' });
    expect(files).toEqual(['samplebo_102_70_q-1.ts']);
  });

  test("Canvas's anonymous names give a row each", async () => {
    const { found } = await findIn({
      'LATE_anon_12345_70_tree.ts': answer,
      'anon_qR7st_71_tree.ts': answer,
      'anon_qR7st_72_queue.ts': '',
    });
    expect(found).toEqual([
      { file: 'LATE_anon_12345_70_tree.ts', student: 'anon_12345', late: true },
      { file: 'anon_qR7st_71_tree.ts', student: 'anon_qR7st' },
    ]);
  });

  test("Blackboard's names give the username and the newest attempt", async () => {
    const { found } = await findIn({
      'Week_2_a_example_attempt_2026-10-01-09-00-00_closest-value.ts': answer,
      'Week_2_a_example_attempt_2026-10-02-08-00-00_tree.ts': answer,
      'Week_2_a_example_attempt_2026-10-02-08-00-00.txt': '',
      'Week_2_5002_attempt_2026-10-01-10-00-00.txt': '',
    });
    expect(found).toMatchObject([
      { student: '5002', unreadable: expect.stringContaining('Found only the receipt') },
      { student: 'a_example', file: expect.stringMatching(/02-08-00-00_tree\.ts$/) },
    ]);
  });

  test("Gradescope's list gives the names, and a damaged one loses no row", async () => {
    const work = { 'export/submission_1/tree.ts': answer, 'export/submission_2/tree.ts': answer };
    const listed = (list: string) => studentsIn({ ...work, 'export/submission_metadata.yml': list });
    const pair =
      'submission_2:\n  :submitters:\n  - :name: Bo Sample\n  - :name: !binary |-\n      Wm/Dqw==\n';
    expect(await listed(`${pair}# ${'long '.repeat(20_000)}`)).toEqual(['submission_1', 'Bo Sample, Zoë']);
    expect(await listed('{')).toEqual(['submission_1', 'submission_2']);
  });

  test("a student's own zip is opened, one level deep, unless the answer is beside it", async () => {
    const zip = await zipBytes({ 'hw/tree.ts': answer, 'hw/queue.ts': '' });
    const { found } = await findIn({
      'ada_101_70_hw.zip': zip,
      'bo_102_71_hw.zip': zip,
      'bo_102_72_final.ts': answer,
      'cy_103_73_hw.zip': await zipBytes({ 'inner.zip': zip }),
      'di_104_74_hw.zip': 'no zip',
    });
    expect(found.map(({ file, unreadable }) => unreadable ?? file)).toEqual([
      'ada_101_70_hw.zip/hw/tree.ts',
      'bo_102_72_final.ts',
      expect.stringContaining('Found only hw.zip/inner.zip'),
      expect.stringContaining('hw.zip was not opened'),
    ]);
    expect(await studentsIn({ 'all/ada.zip': zip, 'all/bo.zip': zip })).toEqual(['ada', 'bo']);
    expect((await findIn({ 'a.ts': answer, 'copy.zip': zip })).files).toEqual(['a.ts']);
  });

  test('inner zips share the limits, and one past them spoils no other', async () => {
    const large = await zipBytes({ 'tree.ts': answer });
    large.writeUInt32LE(256 * 2 ** 20, large.indexOf('PK\x01\x02') + 24);
    const files = { 'ada.zip': large, 'bo.zip': await zipBytes({ 'a.ts': 'x' }) };
    expect(await studentsIn(files)).toEqual([expect.stringContaining('more than the limit'), 'bo']);
  });

  test("Moodle's three layouts give the name, and namesakes are reported", async () => {
    const { found, notices } = await findIn({
      'week 3/Ada Example_11_assignsubmission_file/tree.ts': answer,
      'week 3/Ada Example_11_assignsubmission_onlinetext/onlinetext.html': '',
      'week 3/Ada Example_14_assignsubmission_file/tree.ts': answer,
      'week 3/Bo Sample_12_assignsubmission_file_/tree.ts': answer,
      'week 3/Zoe\u0308 Test_13_assignsubmission_file_my_tree.ts': answer,
    });
    expect(found).toEqual(
      ['Ada Example', 'Ada Example', 'Bo Sample', 'Zoë Test'].map((student) => ({
        student,
        file: expect.stringMatching(/tree\.ts$/),
      })),
    );
    expect(notices).toMatch(/^Duplicate name: Ada Example .*_11_.*_14_/);
  });

  test('a file at the limit of size is read, and one past it is not', async () => {
    const { found } = await findIn({ 'at.ts': ' '.repeat(65_536), 'past.ts': ' '.repeat(65_537) });
    expect(found.map(({ unreadable }) => unreadable)).toEqual([undefined, expect.stringContaining('64 KiB')]);
  });
});

test("a link to a classmate's work is not followed", async () => {
  const folder = folderOf({ 'ada/tree.ts': answer });
  mkdirSync(join(folder, 'bo'));
  symlinkSync('../ada/tree.ts', join(folder, 'bo/tree.ts'));
  symlinkSync('..', join(folder, 'bo/loop'));
  const { found } = await find(folder);
  expect(found.map(({ unreadable }) => unreadable)).toEqual([
    undefined,
    expect.stringContaining('symbolic link'),
  ]);
});

// Other systems refuse to create such a name.
(process.platform === 'linux' ? test : test.skip)("a file whose name isn't UTF-8 is read", async () => {
  const folder = folderOf({});
  writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from('/zoë.ts', 'latin1')]), answer);
  expect((await find(folder)).found).toEqual([{ file: 'zoë.ts', student: null }]);
});
