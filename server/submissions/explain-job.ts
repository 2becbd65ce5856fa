import type { Claim } from '../queue/queue.ts';
import type { Services } from '../services.ts';
import { gradesLock, storedResult, submissionTopic } from './gradings.ts';
import { sourceText } from './sources.ts';

/** Adds feedback to the grading that counts, unless it has some. */
export async function explainSubmission(services: Services, claim: Claim): Promise<boolean> {
  const { store, grader, versions, signals, stopping } = services;
  const { submissionId } = claim;
  const grade = await store.read.grade.findUnique({
    where: { submissionId },
    include: { grading: { include: { feedback: true } }, submission: { select: { source: true } } },
  });
  if (!grade || grade.grading.feedback || grade.score === null) {
    await store.write((tx) => claim.finish(tx));
    return true;
  }

  const { grading, gradingId, submission, exerciseId } = grade;
  const version = await versions.get(grading.versionHash);
  const feedback = await grader.explain(version, sourceText(submission.source), storedResult(grading));
  // Its sandbox may have been signalled too, which would look like having nothing to say.
  if (stopping.aborted) return false;
  const mistakeId = feedback.mistake?.id ?? null;
  await store.write(
    async (tx) => {
      await tx.$executeRaw`
        INSERT INTO "Feedback" ("gradingId", "mistakeId", "json")
        VALUES (${gradingId}, ${mistakeId}, ${JSON.stringify(feedback)}) ON CONFLICT DO NOTHING`;
      // Even when null: a regrade leaves the earlier mistake standing until now.
      await tx.grade.updateMany({ where: { gradingId }, data: { mistakeId } });
      await claim.finish(tx);
    },
    { sharedLock: gradesLock(exerciseId) },
  );
  signals.send(submissionTopic(submissionId));
  return true;
}
