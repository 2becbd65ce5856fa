import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinFiles } from '../../../grader/shared/project/text.ts';
import { zipBytes } from '../../grader/batch/sample-files.ts';
import { disguised, madeUpProgram } from '../../support/class-code.ts';
import { treegrade } from '../../support/command.ts';
import { addCourse, succeeded, type TestCourse } from '../../support/course.ts';
import { eventually } from '../../support/eventually.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { temporaryFolder } from '../../support/temporary.ts';

const temporary = temporaryFolder();
const shared = madeUpProgram('shared');
const answer =
  'export function maxDepth(n) { return n ? 1 + larger(maxDepth(n.left), maxDepth(n.right)) : 0; }';
const work = {
  'Ada Sample/max-depth.ts': `import { larger } from './lib/larger';\n${answer}`,
  'Ada Sample/lib/larger.ts': `export const larger = Math.max;\n${shared}`,
  'Bo Sample/max-depth.ts': `export const maxDepth = () => -1;\n${madeUpProgram('alone')}`,
};

let server: TestServer;
let course: TestCourse;
let assignment: { id: number; path: string };
let download: Buffer<ArrayBuffer>;

const signed = () => ({ authorization: `Bearer ${course.instructor.token}` });

function load(path: string, zip: BlobPart) {
  const body = new FormData();
  body.append('file', new Blob([zip]), 'work.zip');
  return succeeded(course.instructor.request(`/api/v1${path}`, { method: 'POST', body, headers: signed() }));
}

// Ada and Bo have no account. Cy has one, and hands in a project.
beforeAll(async () => {
  server = await startTestServer();
  course = await addCourse(server);
  await course.call('POST', '/roster', {
    text: 'name,email\nAda Sample,ada@example.edu\nBo Sample,bo@example.edu',
  });
  assignment = await course.assign({ exercises: [{ slug: 'max-depth' }] });
  await load(`${assignment.path}/load`, await zipBytes(work));
  const student = await course.enrol('student', await server.addUser({ name: 'Cy Sample' }));
  const project = joinFiles([
    { path: 'solution.ts', text: `import { larger } from './aux';\n${answer}` },
    { path: 'aux.ts', text: `export const larger = Math.max;\n${disguised(shared)}` },
  ]);
  await student.handIn('max-depth', project, assignment.id);
  await eventually(async () => expect(await server.store.read.job.count()).toBe(0));
  const response = await fetch(`${server.url}/api/v1${assignment.path}/download`, { headers: signed() });
  download = Buffer.from(await response.arrayBuffer());
});
afterAll(async () => {
  await server.close();
  temporary.remove();
});

test('the download has loaded work and projects, and the commands read them back', async () => {
  const zip = join(temporary.path, 'code.zip');
  writeFileSync(zip, download);
  const graded = await treegrade(['grade', 'max-depth', zip, '--scores-only', '--format', 'json']);
  expect(JSON.parse(graded.stdout)).toMatchObject([
    { student: 'Ada Sample', score: 100 },
    { student: 'Bo Sample', score: 0 },
    { student: 'Cy Sample', score: 100 },
  ]);
  const compared = await treegrade(['similarity', zip, '--format', 'json']);
  expect(JSON.parse(compared.stdout).pairs).toMatchObject([
    { a: expect.stringContaining('Ada Sample'), b: expect.stringContaining('Cy Sample') },
  ]);
});

test('a download can be loaded into another assignment', async () => {
  const other = await course.assign({ exercises: [{ slug: 'max-depth' }] });
  expect((await load(`${other.path}/load`, download)).counts).toEqual({ load: 3, keep: 0, skip: 0 });
});

test('loaded work is compared file by file, and is not said to have come first or later', async () => {
  const path = `${assignment.path}/exercises/max-depth/similarity`;
  const { pairs, submissions } = await succeeded(course.instructor.api('GET', path));
  expect(submissions.filter(({ loaded }) => loaded).map(({ name }) => name)).toEqual([
    'Ada Sample',
    'Bo Sample',
  ]);
  expect(pairs).toHaveLength(1);
  const { text } = await course.instructor.get(`${path}/${pairs[0].a}/${pairs[0].b}`);
  expect(text).toContain('<h3>lib/larger.ts</h3>');
  expect(text).toContain('<mark>function step_shared_0(');
  expect(text).toContain('Loaded by staff, time unknown');
  expect(text).not.toMatch(/Submitted (first|later)/);
  const links = [...text.matchAll(/href="(\/submissions\/[^"]+)"/g)].map(([, href]) =>
    href!.replace('&#x3D;', '='),
  );
  expect(links).toHaveLength(2);
  for (const link of links) expect((await course.instructor.get(link)).status).toBe(200);
});
