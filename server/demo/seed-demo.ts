import { DateTime } from 'luxon';
import { formatCsv } from '../../grader/parent/reports/csv.ts';
import { hashPassword } from '../accounts/passwords.ts';
import { addUser } from '../accounts/users.ts';
import { assignmentFields } from '../assignments/fields.ts';
import { saveAssignment } from '../assignments/save.ts';
import type { User } from '../base/identity/user.ts';
import { jobTopic } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import { addComment } from '../comments/comments.ts';
import { createCourse } from '../courses/courses.ts';
import type { Assignment } from '../coursework/assignment.ts';
import { listStudents } from '../coursework/grade-class.ts';
import { setExtension, setOverride, type StudentAssignment } from '../gradebook/exceptions.ts';
import { requireSeat, type Seat } from '../membership/seats.ts';
import { importRoster } from '../roster/import-roster.ts';
import { storeSource } from '../submissions/sources.ts';
import { storeSubmission } from '../submissions/submit.ts';
import { awaitSubmission } from '../submissions/view.ts';
import { demoAssignments, demoCourse, demoInstructor, demoStudents } from './sample-class.ts';

const hour = 60 * 60 * 1000;

function daysFromToday(days: number, time: string): string {
  return `${DateTime.now().setZone(demoCourse.timeZone).plus({ days }).toISODate()}T${time}`;
}

/** Fills an empty site with a sample course, and resolves once the real grader has scored its submissions. */
export async function seedDemo(services: Services, password: string): Promise<void> {
  const { store } = services;
  const passwordHash = await hashPassword(password);
  const instructor = await store.write((tx) =>
    addUser(tx, { ...demoInstructor, role: 'admin', passwordHash }),
  );
  await createCourse(store, instructor, demoCourse);
  const seat = await requireSeat(store.read, instructor, demoCourse.code);
  const students = await enrol(services, seat, passwordHash);

  const submissionIds: number[] = [];
  for (const { opens, due, rules } of demoAssignments) {
    const times = { opensAt: daysFromToday(opens, '09:00'), dueAt: daysFromToday(due, '23:59') };
    const assignment = await saveAssignment(services, seat, assignmentFields.parse({ ...rules, ...times }));
    if (opens < 0) submissionIds.push(...(await handIn(services, assignment, students)));
    if (due < 0) await makeExceptions(services, seat, assignment, due);
  }
  for (const id of submissionIds)
    await awaitSubmission(services, instructor, id, { until: 'score', milliseconds: 60_000 });
  const comment = {
    line: 2,
    text: 'Sample comment: say what this returns for an empty tree.',
    savePhrase: true,
  };
  await addComment(store, instructor, submissionIds[1]!, comment);
}

/** The last student is left with an invitation still to open. */
async function enrol({ store, queue }: Services, seat: Seat, passwordHash: string): Promise<User[]> {
  const rows = demoStudents.map(({ name, email, studentId, section }) => [name, email, studentId, section]);
  const roster = formatCsv([['Name', 'Email', 'Student ID', 'Section'], ...rows]);
  await importRoster({ store, queue }, seat, Buffer.from(roster), { dryRun: false });
  return store.write(async (tx) => {
    const users = [];
    for (const { name, email } of demoStudents.slice(0, -1)) {
      const user = await addUser(tx, { name, email, role: 'student', passwordHash });
      await tx.member.updateMany({ where: { email }, data: { userId: user.id } });
      users.push(user);
    }
    return users;
  });
}

/** Which of an exercise's own mistakes and right answers a sample student tries, in order. */
function sourcesFor(files: Record<string, string>, turn: number): string[] {
  const inFolder = (folder: string): string[] =>
    Object.entries(files).flatMap(([path, text]) => (path.startsWith(folder) ? text : []));
  // A mistake's opening comment is its hint.
  const mistakes = inFolder('mistakes/').map((text) => text.replace(/^(\s*(\/\/.*|\/\*[^]*?\*\/))+\s*/, ''));
  const answers = [...inFolder('solution.ts'), ...inFolder('alternatives/')];
  const tries = [mistakes[turn % 2], mistakes[turn % mistakes.length]].slice(0, (turn + 1) % 3);
  if (turn % 4 !== 0) tries.push(answers[turn % answers.length]);
  return tries.flatMap((text) => (text === undefined ? [] : `// Sample submission\n${text}`));
}

/** Stored directly, since only so can a submission have a time in the past. */
async function handIn(
  { store, versions, queue, signals }: Services,
  assignment: Assignment,
  students: User[],
): Promise<number[]> {
  const ids: number[] = [];
  const due = assignment.dueAt?.getTime() ?? Infinity;
  for (const { exercise, position } of assignment.items) {
    const { files } = await versions.get(exercise.currentHash);
    await store.write(async (tx) => {
      for (const [index, { id: userId }] of students.entries()) {
        const late = due < Date.now() && index % 5 === 1;
        const start = late
          ? due + (3 * index + 1) * hour
          : +assignment.opensAt + (7 * index + position + 1) * hour;
        for (const [attempt, source] of sourcesFor(files, index + 3 * position).entries()) {
          const createdAt = new Date(start + attempt * 0.4 * hour);
          const sourceHash = await storeSource(tx, source);
          const id = await storeSubmission(tx, { userId, exerciseId: exercise.id, sourceHash, createdAt }, [
            assignment.id,
          ]);
          await queue.add(tx, 'grade', [{ submissionId: id, userId, rank: 0 }]);
          ids.push(id);
        }
      }
    });
    signals.send(jobTopic('grade'));
  }
  return ids;
}

async function makeExceptions(
  { store, queue }: Services,
  seat: Seat,
  assignment: Assignment,
  due: number,
): Promise<void> {
  const members = await listStudents(store.read, seat.course);
  const on = (index: number): StudentAssignment => ({
    assignmentId: assignment.id,
    memberId: members[index]!.id,
  });
  await setExtension({ store, queue }, seat, on(6), {
    dueAt: daysFromToday(due + 3, '23:59'),
    extraAttempts: 0,
  });
  const override = { score: 80, comment: 'Sample override: the right idea, explained in office hours.' };
  await setOverride(store, seat, { ...on(4), slug: assignment.items[0]!.exercise.slug }, override);
}
