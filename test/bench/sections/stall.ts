import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import yazl from 'yazl';
import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../../grader/parent/grader.ts';
import { exercisePath } from '../../../server/authoring/pages/addresses.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { storeGradedClass } from '../../server/regrade/graded-class.ts';
import type { Answer } from '../../support/client.ts';
import { addCourse } from '../../support/course.ts';
import { slug, solution, starter, variant } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { LightClient } from '../load/light-client.ts';
import type { Figure, Section } from '../section.ts';
import { timed } from '../statistics.ts';

const columns = 130;
const askEveryMs = 10;

/** The longest that another user waited for a small answer while this request was served. */
async function stallOf(
  measure: string,
  other: LightClient,
  request: () => Promise<Answer>,
  check: (answer: Answer) => void,
): Promise<Figure> {
  const pending = timed(request);
  const ended = Promise.allSettled([pending]).then(() => true);
  let longest = 0;
  do {
    const { value, milliseconds } = await timed(() => other.api('GET', '/submissions'));
    assert.equal(value.status, 200);
    longest = Math.max(longest, milliseconds);
  } while (!(await Promise.race([ended, sleep(askEveryMs, false)])));
  const { value, milliseconds } = await pending;
  check(value);
  return {
    measure: `${measure}, which took ${(milliseconds / 1000).toFixed(1)} s`,
    value: `${longest.toFixed(0)} ms`,
    target: { text: 'within 200 ms', met: longest <= 200 },
  };
}

/** Only its sheet, since it is refused before any other part is needed. */
function workbookOf(cells: number) {
  const row = `<row>${'<c><v>1</v></c>'.repeat(columns)}</row>`;
  const zip = new yazl.ZipFile();
  const sheet = `<worksheet><sheetData>${row.repeat(cells / columns)}</sheetData></worksheet>`;
  zip.addBuffer(Buffer.from(sheet), 'xl/worksheets/sheet1.xml');
  zip.end();
  return buffer(zip.outputStream);
}

/** Wrong answers with full marks, and a newer version. Few differ, so that results pour in without a pause for grading. */
async function storeChanges(server: TestServer, count: number) {
  const grader = new Grader({ jobs: 1 });
  try {
    const version = readBundledVersion(slug);
    const sources = Array.from({ length: count }, (_, index) => variant(starter, index % 10));
    await storeGradedClass(server.store, await grader.grade(version, solution), sources);
    const files = { ...version.files, 'statement.md': `${version.files['statement.md']}\nRevised.\n` };
    await publishVersion(server.store, await grader.build({ slug, files }));
  } finally {
    await grader.close();
  }
}

export const run: Section = async ({ quick }) => {
  const changes = quick ? 1000 : 10_000;
  const server = await startTestServer();
  try {
    const { instructor, path } = await addCourse(server);
    const admin = new LightClient(server, await server.addUser({ role: 'admin' }));
    const other = new LightClient(server, await server.addUser());
    const file = { name: 'class.xlsx', content: await workbookOf(1_300_000) };
    await storeChanges(server, changes);
    await other.api('GET', '/submissions');
    const page = `${exercisePath(slug)}/regrade`;
    return [
      await stallOf(
        'the longest wait of others during a roster of 1.3 million cells',
        other,
        () => instructor.upload(`${path}/roster`, file),
        ({ text }) => assert.match(text, /more than 1000000 cells/),
      ),
      await stallOf(
        `during a regrade preview of ${changes} changes`,
        other,
        () => admin.api('POST', `/exercises/${slug}/regrades`, { dryRun: true }),
        ({ json }) => assert.equal(json.changed.length, changes),
      ),
      await stallOf(
        'during the same as a page',
        other,
        () => admin.get(page),
        ({ text }) => assert.match(text, /Sample student/),
      ),
      await stallOf(
        'during the same as CSV',
        other,
        () => admin.get(`${page}?format=csv`),
        ({ text }) => assert.equal(text.match(/@example\.edu/g)?.length, changes),
      ),
    ];
  } finally {
    await server.close();
  }
};
