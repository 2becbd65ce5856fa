import { countGradings } from '../../../server/submissions/gradings.ts';
import { storeSource } from '../../../server/submissions/sources.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { Figure, Section } from '../section.ts';
import { median, timed } from '../statistics.ts';

const exercisesPerAssignment = 4;
const day = 24 * 60 * 60 * 1000;
const start = Date.parse('2025-09-01T12:00Z');

/** Each student tries each exercise two or three times, and every fifth try is late. Scores are made up, not graded. */
async function fillCourse({ store }: TestServer, code: string, students: number, exercises: number) {
  const { id: courseId } = await store.read.course.findFirstOrThrow({ where: { code } });
  const { id: _, ...model } = await store.read.exercise.findFirstOrThrow();
  const sourceHash = await store.write((tx) => storeSource(tx, '// sample'));
  await store.write(async (tx) => {
    const made = await tx.user.createManyAndReturn({
      data: Array.from({ length: students }, (_, n) => ({
        name: `Sample ${n}`,
        email: `s${n}@example.edu`,
        role: 'student',
      })),
    });
    await tx.member.createMany({
      data: made.map(({ id, name, email, role }) => ({ courseId, userId: id, name, email, role })),
    });
  });

  const slugs = Array.from({ length: exercises }, (_, index) => `sample-${index}`);
  for (const [index, slug] of slugs.entries()) {
    const due = dueOf(index);
    await store.write(async (tx) => {
      const { id: exerciseId } = await tx.exercise.create({
        data: { ...model, slug, name: slug, followsBundle: false },
      });
      // In SQL, since the client would take most of a minute over this many rows.
      await tx.$executeRaw`
        INSERT INTO "Submission" ("userId", "exerciseId", "sourceHash", "isPractice", "createdAt")
        SELECT m."userId", ${exerciseId}, ${sourceHash}, false, strftime('%Y-%m-%dT%H:%M:%f+00:00',
          ${due / 1000} + m."id" + try.value + IIF((m."id" + try.value) % 5 = 0, 86400, -86400), 'unixepoch')
        FROM "Member" m, json_each('[0, 1, 2]') try
        WHERE m."role" = 'student' AND try.value < 2 + (m."id" + ${index}) % 2`;
      // The padding is about the size of a stored result.
      const gradings = await tx.$queryRaw<{ id: number }[]>`
        INSERT INTO "Grading" ("submissionId", "versionHash", "graderVersion", "verdict", "score", "maxScore", "result")
        SELECT "id", ${model.currentHash}, 'sample', 'wrong-answer', ("id" * 37) % 101, 100, ${' '.repeat(1000)}
        FROM "Submission" WHERE "exerciseId" = ${exerciseId} RETURNING "id"`;
      await countGradings(
        tx,
        gradings.map(({ id }) => id),
      );
    });
  }
  return slugs;
}

function dueOf(exerciseIndex: number) {
  return start + (1 + Math.floor(exerciseIndex / exercisesPerAssignment)) * 7 * day;
}

export const run: Section = async ({ quick }) => {
  const [students, exercises] = quick ? [200, 8] : [2000, 40];
  const server = await startTestServer();
  try {
    const course = await addCourse(server);
    const slugs = await fillCourse(server, course.code, students, exercises);
    for (let first = 0; first < exercises; first += exercisesPerAssignment) {
      await course.assign({
        exercises: slugs.slice(first, first + exercisesPerAssignment).map((slug) => ({ slug })),
        opensAt: new Date(start).toISOString(),
        dueAt: new Date(dueOf(first)).toISOString(),
        latePenalty: 10,
      });
    }
    const submissions = await server.store.write(
      (tx) => tx.$executeRaw`
        INSERT INTO "HandIn" ("submissionId", "assignmentId", "userId", "exerciseId", "submittedAt", "way")
        SELECT s."id", i."assignmentId", s."userId", s."exerciseId", s."createdAt", 'handed-in'
        FROM "Submission" s JOIN "AssignmentItem" i ON i."exerciseId" = s."exerciseId" ORDER BY s."id"`,
    );

    const figures: Figure[] = [];
    for (const [what, path] of [
      ['gradebook page sorted by total, which grades everyone', '/gradebook?sort=total'],
      ['gradebook page sorted by name', '/gradebook'],
      ['CSV export of every grade', '/export'],
    ]) {
      const times = [];
      for (let turn = 0; turn < 5; turn++) {
        times.push((await timed(() => succeeded(course.instructor.get(course.path + path)))).milliseconds);
      }
      figures.push({
        measure: `${what} (${students} students, ${exercises} exercises, ${submissions} submissions)`,
        value: `${Math.round(median(times))} ms (median of 5; slowest ${Math.round(Math.max(...times))} ms)`,
        target: { text: 'under 1 s', met: median(times) < 1000 },
      });
    }

    const { rows } = await course.call('GET', '/gradebook?sort=total');
    const attempts = rows[0].grades.flatMap((grade: { cells: { attempts: number }[] }) =>
      grade.cells.map((cell) => cell.attempts),
    );
    const counted = attempts.reduce((sum: number, each: number) => sum + each) * students;
    if (counted !== submissions)
      throw new Error(`The gradebook counts ${counted} of ${submissions} submissions.`);
    return figures;
  } finally {
    await server.close();
  }
};
