import type { GradeResult } from '../../grader/result.ts';
import { jobTopic, type Claim } from '../queue/queue.ts';
import type { Services } from '../services.ts';
import type { Reader, Row } from '../store/store.ts';
import { countGradings, explainJob, gradesLock, gradingColumns, submissionTopic } from './gradings.ts';
import { readSource } from './sources.ts';

async function currentHash(db: Reader, exerciseId: number): Promise<string> {
  const exercise = await db.exercise.findUniqueOrThrow({
    where: { id: exerciseId },
    select: { currentHash: true },
  });
  return exercise.currentHash;
}

function record(
  { store, queue }: Services,
  claim: Claim,
  submission: Row.Submission,
  result: GradeResult,
): Promise<'recorded' | 'already-graded' | 'outdated'> {
  const { id: submissionId, exerciseId } = submission;
  return store.write(
    async (tx) => {
      // A regrade may already be past this submission, so a version published meanwhile must be met here.
      if ((await currentHash(tx, exerciseId)) !== result.version) return 'outdated';
      // Of two workers with this job, the second waits here until the first has committed.
      await claim.finish(tx);
      if (await tx.grade.findUnique({ where: { submissionId }, select: { gradingId: true } })) {
        return 'already-graded';
      }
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
  const submission = await store.read.submission.findUniqueOrThrow({ where: { id: submissionId } });
  const version = await versions.get(await currentHash(store.read, submission.exerciseId));
  const result = await grader.grade(version, await readSource(store.read, submission.sourceHash));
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
