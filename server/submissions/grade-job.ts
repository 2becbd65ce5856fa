import type { GradeResult } from '../../grader/shared/result.ts';
import { jobTopic, type Claim } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { countGradings, explainJob, gradesLock, gradingColumns, submissionTopic } from './gradings.ts';
import { sourceText } from './sources.ts';

interface Task extends Pick<Row.Submission, 'id' | 'userId' | 'exerciseId' | 'createdAt'> {
  currentHash: string;
  bytes: Uint8Array;
}

// Plain SQL, here and below: it costs about half as much, and this is the busiest path that there is.
async function readTask(db: Reader, submissionId: number): Promise<Task> {
  const [task] = await db.$queryRaw<Task[]>`
    SELECT s."id", s."userId", s."exerciseId", s."createdAt", e."currentHash", c."bytes"
    FROM "Submission" s
    JOIN "Exercise" e ON e."id" = s."exerciseId"
    JOIN "Source" c ON c."hash" = s."sourceHash"
    WHERE s."id" = ${submissionId}`;
  if (!task) throw new Error('The submission is gone, as after a restore.');
  return task;
}

async function isCurrent(db: Reader, exerciseId: number, hash: string): Promise<boolean> {
  const rows = await db.$queryRaw<
    unknown[]
  >`SELECT "id" FROM "Exercise" WHERE "id" = ${exerciseId} AND "currentHash" = ${hash}`;
  return rows.length > 0;
}

async function hasGrade(db: Reader, submissionId: number): Promise<boolean> {
  const rows = await db.$queryRaw<
    unknown[]
  >`SELECT "gradingId" FROM "Grade" WHERE "submissionId" = ${submissionId}`;
  return rows.length > 0;
}

function record(
  { store, queue }: Services,
  claim: Claim,
  submission: Task,
  result: GradeResult,
): Promise<'recorded' | 'already-graded' | 'outdated'> {
  const { id: submissionId, exerciseId } = submission;
  return store.write(
    async (tx) => {
      // A regrade may already be past this submission, so a version published meanwhile must be met here.
      if (!(await isCurrent(tx, exerciseId, result.version))) return 'outdated';
      // Of two workers with this job, the second waits here until the first has committed.
      await claim.finish(tx);
      if (await hasGrade(tx, submissionId)) return 'already-graded';
      const data = { submissionId, ...gradingColumns(result) };
      const grading = await tx.grading.create({ data, select: { id: true } });
      await countGradings(tx, [grading.id]);
      if (result.verdict !== 'grader-error') {
        const occasion = result.verdict === 'accepted' ? 'accepted' : 'failed';
        await queue.add(tx, 'explain', [explainJob(submission, occasion)]);
      }
      return 'recorded';
    },
    { sharedLock: gradesLock(exerciseId) },
  );
}

/** Gives a submission its first score. However often it is called, only one grading is added. */
export async function gradeSubmission(services: Services, claim: Claim): Promise<boolean> {
  const { store, grader, versions, signals, metrics, log, stopping } = services;
  const { submissionId } = claim;
  const submission = await readTask(store.read, submissionId);
  const result = await grader.grade(await versions.get(submission.currentHash), sourceText(submission));
  const { verdict } = result;
  // A service manager may signal the sandbox processes along with this one.
  if (verdict === 'grader-error' && stopping.aborted) return false;

  const outcome = await record(services, claim, submission, result);
  if (outcome === 'outdated') return gradeSubmission(services, claim);
  if (outcome === 'already-graded') return true;
  signals.send(submissionTopic(submissionId));
  signals.send(jobTopic('explain'));
  const milliseconds = Date.now() - submission.createdAt.getTime();
  metrics.scoreSeconds.observe(milliseconds / 1000);
  metrics.verdicts.inc({ verdict });
  log[verdict === 'grader-error' ? 'error' : 'info']({ submissionId, verdict, milliseconds }, 'graded');
  return true;
}
