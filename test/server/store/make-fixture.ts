// Stores a small database of this release, with a row in every table: node test/server/store/make-fixture.ts
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { templateExercise } from '../../../grader/parent/exercise/template.ts';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { createPasswordLink } from '../../../server/accounts/password-links.ts';
import { backUp } from '../../../server/backups/backup.ts';
import { readRows } from '../../../server/backups/rows.ts';
import { listTables } from '../../../server/backups/tables.ts';
import { closing } from '../../../server/base/closing.ts';
import { hashSecret } from '../../../server/base/identity/secrets.ts';
import { openServices, type Services } from '../../../server/base/services.ts';
import { readSettings } from '../../../server/base/settings.ts';
import { writeSiteSetting } from '../../../server/base/site-settings.ts';
import type { Row, Transaction } from '../../../server/base/store/store.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { regrade } from '../../../server/regrade/regrade.ts';
import { explainSubmission } from '../../../server/submissions/explain-job.ts';
import { gradeSubmission } from '../../../server/submissions/grade-job.ts';
import { submit } from '../../../server/submissions/submit.ts';
import { temporaryFolder } from '../../support/temporary.ts';
import { addSignedInUser, password } from '../../support/users.ts';

const farAhead = new Date('2200-01-01T00:00:00Z');
const longAgo = new Date('2020-01-01T00:00:00Z');

async function addCourse(tx: Transaction, exercise: Row.Exercise, teacherId: number, studentId: number) {
  const course = { code: 'SAMPLE', codeKey: 'sample', title: 'Sample course', timeZone: 'Europe/Paris' };
  const { id: courseId } = await tx.course.create({ data: course });
  const addMember = (role: string, userId?: number) =>
    tx.member.create({ data: { courseId, userId, role, name: `Sample ${role} é`, fromRoster: !userId } });
  await addMember('instructor', teacherId);
  const { id: memberId } = await addMember('student', studentId);
  const invited = await addMember('student');
  await tx.invitation.create({
    data: { tokenHash: hashSecret('sample'), memberId: invited.id, expiresAt: farAhead },
  });
  const rules = {
    points: 10,
    opensAt: longAgo,
    dueAt: farAhead,
    latePenalty: 2.5,
    scoring: 'best',
    feedback: 'full',
  };
  const { id: assignmentId } = await tx.assignment.create({
    data: { courseId, title: 'Sample assignment', ...rules },
  });
  const item = await tx.assignmentItem.create({
    data: { assignmentId, exerciseId: exercise.id, weight: 1, position: 0, countsFrom: longAgo },
  });
  await tx.sectionDue.create({ data: { assignmentId, section: 'Sample lab', dueAt: farAhead } });
  await tx.placeClaim.create({ data: { memberId } });
  await tx.extension.create({ data: { assignmentId, memberId, extraAttempts: 1 } });
  await tx.override.create({
    data: { itemId: item.id, memberId: invited.id, score: 62.5, comment: 'Sample comment' },
  });
  await tx.courseEvent.create({
    data: { courseId, actor: 'Sample instructor', action: 'override', summary: 'Sample' },
  });
  return course.code;
}

/** Switched off, so that nothing is called. */
async function addPlatform(tx: Transaction, adminId: number, userId: number) {
  const url = 'https://platform.invalid';
  const { id: platformId } = await tx.ltiPlatform.create({
    data: {
      ...{ name: 'Sample platform', issuer: url, clientId: 'sample', deploymentIds: '1', isEnabled: false },
      ...{ authorizationUrl: url, tokenUrl: url, keysUrl: url, otherOrigins: '' },
    },
  });
  const expired = { tokenHash: hashSecret('sample'), expiresAt: longAgo };
  await tx.ltiRegistrationLink.create({ data: { ...expired, madeById: adminId } });
  await tx.ltiLaunch.create({ data: { ...expired, platformId, nonce: 'sample' } });
  await tx.ltiKey.create({ data: { kid: 'sample', privateJwk: '{}', replacedAt: longAgo } });
  await tx.ltiIdentity.create({ data: { platformId, userId, subject: 'sample' } });
  const { id: assignmentId, courseId } = await tx.assignment.findFirstOrThrow();
  const { id: memberId } = await tx.member.findFirstOrThrow({ where: { userId } });
  await tx.ltiCourse.create({
    data: { courseId, platformId, deploymentId: '1', contextId: '1', title: 'Sample', listDueAt: longAgo },
  });
  await tx.ltiMember.create({ data: { memberId, courseId, subject: 'sample', role: 'student' } });
  const { id: columnId } = await tx.ltiColumn.create({ data: { courseId, assignmentId, url } });
  await tx.ltiScore.create({ data: { columnId, memberId, points: 2.5, outOf: 10, dueAt: longAgo } });
  await tx.ltiChange.create({ data: { courseId, userId } });
}

async function workOffQueue(services: Services) {
  for (const [kind, handle] of [
    ['grade', gradeSubmission],
    ['explain', explainSubmission],
  ] as const) {
    for (let claim; (claim = await services.queue.claim(kind, []));)
      await claim.release(await handle(services, claim));
  }
}

/** Gives what a later release must find in it. */
async function fill(services: Services) {
  const { store, grader } = services;
  const addUser = (role) => addSignedInUser(store, { url: '' }, { role, email: `${role}@example.edu` });
  const [admin, teacher, student] = [
    await addUser('admin'),
    await addUser('instructor'),
    await addUser('student'),
  ];
  const ownerId = teacher.user.id;
  const { slug: name, files } = templateExercise('sample-sum');
  const publish = async (changes = {}) =>
    publishVersion(store, await grader.build({ slug: name, files: { ...files, ...changes } }), {
      ownerId,
      publishedById: ownerId,
    });
  const { exercise } = await publish();
  const { slug, id: exerciseId } = exercise;
  const course = await store.write((tx) => addCourse(tx, exercise, ownerId, student.user.id));

  const send = (file: string) =>
    submit(services, student.user, { slug, source: files[file], idempotencyKey: file });
  const [failed, accepted] = [await send('starter.ts'), await send('solution.ts')];
  await workOffQueue(services);
  await publish({ 'statement.md': `${files['statement.md']}\nThis is sample data.\n` });
  await regrade(services, teacher.user, slug);
  await workOffQueue(services);
  const queued = await submit(services, student.user, { slug, source: files['solution.ts'] });

  await store.write(async (tx) => {
    await tx.session.updateMany({ data: { expiresAt: farAhead } });
    await createPasswordLink(tx, student.user.id, admin.user.id);
    await tx.signOn.create({
      data: { issuer: 'https://id.example.edu', subject: 'sample', userId: ownerId, usedAt: longAgo },
    });
    await writeSiteSetting(tx, 'registration', 'closed');
    await tx.rateLimit.create({ data: { key: 'sample', points: 1, expire: longAgo.getTime() } });
    await tx.codeDraft.create({ data: { userId: student.user.id, exerciseId, source: '// Sample draft' } });
    const { id: assignmentId, courseId } = await tx.assignment.findFirstOrThrow();
    const own = { userId: student.user.id, assignmentId };
    await tx.assignmentDraft.create({
      data: { ...own, exerciseId, source: '// Sample draft for the assignment' },
    });
    await tx.comment.create({
      data: {
        submissionId: failed,
        courseId,
        assignmentId,
        authorId: ownerId,
        fromStaff: true,
        line: 1,
        text: 'Sample remark é',
      },
    });
    await addPlatform(tx, admin.user.id, student.user.id);
    await tx.phrase.create({ data: { courseId, text: 'Sample phrase' } });
    await tx.notice.create({ data: { ...own, submissionId: failed, oldScore: 10, newScore: 0 } });
    await tx.formerHandIn.create({ data: { submissionId: failed, courseId } });
    await tx.exerciseDraft.create({ data: { ownerId, name, exerciseId, files: JSON.stringify(files) } });
  });
  return {
    note: 'Sample data. These secrets open nothing but the database beside this file.',
    student: { email: student.user.email, password, token: student.token },
    instructorCookies: [...teacher.cookies],
    slug,
    course,
    submissions: { failed, accepted, queued },
  };
}

async function requireRowsEverywhere({ store }: Services) {
  for (const table of await listTables()) {
    if ((await readRows(store.read, table).next()).done)
      throw new Error(`Give the table ${table.name} a row.`);
  }
}

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const target = packagePath('test/fixtures/databases', version);
const folder = temporaryFolder();
try {
  await closing(
    openServices(readSettings({ data: folder.path }, { TREEGRADE_LOG_LEVEL: 'warn' })),
    async (services) => {
      const facts = await fill(services);
      await requireRowsEverywhere(services);
      const backup = join(folder.path, 'backup.db');
      await backUp(services.settings.database, backup);
      mkdirSync(target, { recursive: true });
      writeFileSync(join(target, 'treegrade.db.gz'), gzipSync(readFileSync(backup), { level: 9 }));
      writeFileSync(join(target, 'facts.json'), `${JSON.stringify(facts, null, 2)}\n`);
    },
  );
  console.error(`Wrote ${target}`);
} finally {
  folder.remove();
}
