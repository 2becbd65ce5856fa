import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listZip } from '../../../grader/parent/batch/list-zip.ts';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { pathOf, textOf } from '../../../grader/parent/source/listed-file.ts';
import { fileNamer, safeName } from '../../../server/download/names.ts';
import { madeUpProgram } from '../../support/class-code.ts';
import { treegrade } from '../../support/command.ts';
import { addCourse, hoursFromNow, type TestCourse } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { temporaryFolder } from '../../support/temporary.ts';

const temporary = temporaryFolder();
const right = (slug: string) => readFileSync(packagePath('exercises', slug, 'solution.ts'), 'utf8');
const wrong = 'export function maxDepth() { return 0; }';
const names = [
  'Zoë Sample',
  'Zoë Sample',
  '../a/b\\c: "d"?',
  '.hidden',
  'node_modules',
  '李'.repeat(90),
  'x_1_assignsubmission_file',
];

let server: TestServer;
let course: TestCourse;
let assignment: { id: number; path: string };
let downloads = 0;
/** For max-depth, by student and then by attempt. */
const handedIn: { student: string; memberId: number; score: number; counts: boolean }[] = [];

async function download(query = '', path = assignment.path) {
  const response = await fetch(`${server.url}/api/v1${path}/download${query}`, {
    headers: { authorization: `Bearer ${course.instructor.token}` },
  });
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/zip']);
  const file = join(temporary.path, `${++downloads}.zip`);
  writeFileSync(file, Buffer.from(await response.arrayBuffer()));
  return file;
}

async function unpacked(zip: string) {
  const top = zip.replace('.zip', '');
  for (const file of await listZip(zip)) {
    mkdirSync(dirname(join(top, pathOf(file))), { recursive: true });
    writeFileSync(join(top, pathOf(file)), textOf(file));
  }
  return top;
}

async function graded(slug: string, path: string) {
  const { stdout, stderr } = await treegrade(['grade', slug, path, '--scores-only', '--format', 'json']);
  const results: { student: string; file: string; score: number; late?: true }[] = JSON.parse(stdout);
  return { results, notices: stderr.split('\n').filter((line) => line && !line.startsWith('Grading')) };
}

async function expectRoundTrip(path: string, expected: typeof handedIn) {
  const { results, notices } = await graded('max-depth', path);
  const found = results.map(({ student, file, score }) => [
    Number(/\((\d+)\)[^()]*$/.exec(file)![1]),
    student,
    score,
  ]);
  expect(found.sort((a, b) => +a[0]! - +b[0]!)).toEqual(
    expected.map((each) => [each.memberId, each.student, each.score]),
  );
  expect(notices).toEqual([]);
}

beforeAll(async () => {
  server = await startTestServer();
  course = await addCourse(server);
  const other = await addCourse(server);
  assignment = await course.assign({
    title: 'Week 1/2: "trees"',
    exercises: [{ slug: 'max-depth' }, { slug: 'list-max' }],
  });
  const elsewhere = await other.assign({ exercises: [{ slug: 'max-depth' }] });
  for (const [index, name] of names.entries()) {
    const student = await course.enrol('student', await server.addUser({ name }));
    const sources = index % 2 === 0 ? [wrong, right('max-depth'), ''] : [wrong];
    for (const source of sources) {
      const { result } = await student.handIn('max-depth', source, assignment.id);
      const counts = sources.length === 1 || source === sources[1];
      handedIn.push({ student: name, memberId: student.memberId, score: result.score, counts });
    }
    if (index > 1) continue;
    await student.handIn('list-max', `${right('list-max')}\n${madeUpProgram('shared')}`, assignment.id);
    await other.enrol('student', student);
    await student.handIn('max-depth', '// not for this course', elsewhere.id);
    await student.handIn('max-depth', '// not for this course either', null);
  }
});
afterAll(async () => {
  await server.close();
  temporary.remove();
});

test('the submissions that count come back with the same students and scores, whatever their names', async () => {
  const counting = handedIn.filter(({ counts }) => counts);
  expect(new Set(counting.map(({ score }) => score)).size).toBe(2);
  const zip = await download();
  await expectRoundTrip(zip, counting);
  expect((await graded('list-max', zip)).results).toMatchObject(
    Array(2).fill({ student: names[0], score: 100 }),
  );
});

test('so do all attempts, and no work from practice or another course is among them', async () => {
  const zip = await download('?attempts=all');
  await expectRoundTrip(zip, handedIn);
  expect((await listZip(zip)).map(textOf).join()).not.toContain('not for this course');
});

test("unpacked, one exercise's folder is enough, even with a name that lost its accents", async () => {
  const folder = join(await unpacked(await download('?exercise=max-depth')), 'max-depth');
  const id = handedIn[0]!.memberId;
  renameSync(join(folder, `Zoë Sample (${id})`), join(folder, `Zo+½ Sample (${id})`));
  await expectRoundTrip(
    folder,
    handedIn.filter(({ counts }) => counts),
  );
});

test('similarity reads it exercise by exercise, and pairs no student with themselves', async () => {
  const { stdout } = await treegrade(['similarity', await download('?attempts=all'), '--format', 'json']);
  const { pairs, submissions } = JSON.parse(stdout);
  expect(submissions).toHaveLength(names.length + 2);
  expect(pairs).toMatchObject([
    { a: expect.stringContaining('/list-max/'), b: expect.stringContaining('/list-max/') },
  ]);
});

test('the wrong exercise, and a damaged list, are refused by name', async () => {
  const zip = await download();
  expect(await treegrade(['grade', 'trie', zip])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no work for trie. Its exercises are max-depth, list-max.'),
  });
  const folder = await unpacked(zip);
  writeFileSync(join(folder, 'max-depth/treegrade-download.json'), '{');
  expect((await treegrade(['grade', 'max-depth', folder])).stderr).toContain(
    'treegrade-download.json is damaged',
  );
});

test("a list among one student's files hides no classmate", async () => {
  const folder = await unpacked(await download('?exercise=list-max'));
  mkdirSync(join(folder, 'classmate'));
  writeFileSync(join(folder, 'classmate/max-depth.ts'), right('max-depth'));
  const { results, notices } = await graded('max-depth', folder);
  expect(results).toContainEqual(expect.objectContaining({ student: 'classmate', score: 100 }));
  expect(notices[0]).toContain('Did not go by treegrade-download.json');
});

test('late work for a private exercise is marked, and has its score before the penalty', async () => {
  const slug = await course.addPrivateExercise('max-depth');
  const late = await course.assign({
    exercises: [{ slug }],
    opensAt: hoursFromNow(-9),
    dueAt: hoursFromNow(-1),
    lateDays: 3,
    latePenalty: 10,
  });
  const student = await course.enrol();
  await student.handIn(slug, right('max-depth'), late.id);
  const { results } = await graded('max-depth', await download('', late.path));
  expect(results).toMatchObject([{ student: student.user.name, score: 100, late: true }]);
});

test('names are ones that any system can unpack', () => {
  expect(['CON', 'a. ', '..', 'a\u202e/b', `${'x'.repeat(200)}.ts`].map(safeName)).toEqual([
    '_CON',
    'a._',
    '_._',
    'a__b',
    `${'x'.repeat(41)}…xxxxx.ts`,
  ]);
  expect(['Node.ts', 'node.ts', 'node.ts/a.ts', 'node.ts/b.ts'].map(fileNamer())).toEqual([
    'Node.ts',
    '2_node.ts',
    '3_node.ts/a.ts',
    '3_node.ts/b.ts',
  ]);
});
