import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { storeSource } from '../../../server/submissions/sources.ts';
import { disguised, madeUpProgram } from '../../support/class-code.ts';
import { treegrade } from '../../support/command.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { Figure, Section } from '../section.ts';
import { median, timed } from '../statistics.ts';

const target = (milliseconds: number) => ({ text: 'under 5 s', met: milliseconds < 5000 });
const seconds = (milliseconds: number) => `${(milliseconds / 1000).toFixed(2)} s`;

/** About 320 tokens each. Every twentieth is the one before it in disguise. */
function classSources(count: number) {
  return Array.from({ length: count }, (_, seed) =>
    seed % 20 === 19 ? disguised(madeUpProgram(seed - 1, 5)) : madeUpProgram(seed, 5),
  );
}

function expectPlanted({ pairs }: { pairs: unknown[] }, sources: string[]) {
  if (pairs.length !== sources.length / 20)
    throw new Error(`${pairs.length} pairs were listed, and ${sources.length / 20} planted.`);
}

async function byCommand(sources: string[], scratch: string): Promise<Figure> {
  const folder = join(scratch, 'class');
  mkdirSync(folder);
  sources.forEach((source, index) => writeFileSync(join(folder, `${index}.ts`), source));
  const times = [];
  for (let turn = 0; turn < 5; turn++) {
    const { milliseconds, value } = await timed(() => treegrade(['similarity', folder, '--format', 'json']));
    expectPlanted(JSON.parse(value.stdout), sources);
    times.push(milliseconds);
  }
  return {
    measure: `treegrade similarity on ${sources.length} files, from start to exit`,
    value: `${seconds(median(times))} (median of 5)`,
    target: target(median(times)),
  };
}

/** They are stored without being graded, which the comparison does not wait for. */
async function handIn({ store }: TestServer, assignmentId: number, sources: string[]) {
  const { exerciseId, assignment } = await store.read.assignmentItem.findFirstOrThrow({
    where: { assignmentId },
    include: { assignment: true },
  });
  await store.write(async (tx) => {
    for (const [index, source] of sources.entries()) {
      const person = { name: `Sample ${index}`, email: `s${index}@example.edu`, role: 'student' };
      const { id: userId } = await tx.user.create({ data: person });
      await tx.member.create({ data: { ...person, userId, courseId: assignment.courseId } });
      const { id: submissionId, createdAt: submittedAt } = await tx.submission.create({
        data: { userId, exerciseId, sourceHash: await storeSource(tx, source), isPractice: false },
      });
      await tx.handIn.create({
        data: { submissionId, assignmentId, userId, exerciseId, submittedAt, way: 'handed-in' },
      });
    }
  });
}

async function byServer(sources: string[]): Promise<Figure[]> {
  const server = await startTestServer();
  try {
    const { instructor, assign, path } = await addCourse(server);
    const assignment = await assign({ exercises: [{ slug: 'max-depth' }] });
    await handIn(server, assignment.id, sources);

    async function whileBrowsing(what: string, address: string) {
      await succeeded(instructor.get(path));
      let isDone = false;
      const work = timed(() => succeeded(instructor.api('GET', address))).finally(() => (isDone = true));
      const waits = [];
      while (!isDone) waits.push((await timed(() => succeeded(instructor.get(path)))).milliseconds);
      const { milliseconds, value } = await work;
      const slowest = Math.max(...waits);
      const figures: Figure[] = [
        {
          measure: `${what} of ${sources.length} submissions`,
          value: seconds(milliseconds),
          target: target(milliseconds),
        },
        {
          measure: 'the course page meanwhile, asked for without a pause',
          value: `${Math.round(median(waits))} ms (median of ${waits.length}; slowest ${Math.round(slowest)} ms)`,
          target: { text: 'slowest under 500 ms', met: slowest < 500 },
        },
      ];
      return { figures, value };
    }

    const compared = await whileBrowsing(
      "the server's first comparison",
      `${assignment.path}/exercises/max-depth/similarity`,
    );
    expectPlanted(compared.value, sources);
    const downloaded = await whileBrowsing('the download', `${assignment.path}/download`);
    return [
      ...compared.figures,
      ...downloaded.figures.map((figure, index) => (index === 0 ? { ...figure, target: undefined } : figure)),
    ];
  } finally {
    await server.close();
  }
}

export const run: Section = async ({ quick, scratch }) => {
  const sources = classSources(quick ? 100 : 1000);
  return [await byCommand(sources, scratch), ...(await byServer(sources))];
};
