import type { Claim } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import { findCountingGrading, gradesLock, submissionTopic } from './gradings.ts';
import { readSource } from './sources.ts';

/** Adds feedback to the grading that counts, unless it has some. */
export async function explainSubmission(services: Services, claim: Claim): Promise<boolean> {
  const { store, grader, versions, signals, stopping } = services;
  const { submissionId } = claim;
  const grading = await findCountingGrading(store.read, submissionId);
  if (!grading?.needsFeedback) {
    await store.write((tx) => claim.finish(tx));
    return true;
  }

  const { gradingId, exerciseId, result } = grading;
  const { sourceHash } = await store.read.submission.findUniqueOrThrow({
    where: { id: submissionId },
    select: { sourceHash: true },
  });
  const version = await versions.get(result.version);
  const feedback = await grader.explain(version, await readSource(store.read, sourceHash), result);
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
