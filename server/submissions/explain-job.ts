import type { Feedback } from '../../grader/shared/result.ts';
import type { Claim } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Transaction } from '../base/store/store.ts';
import { explainJob, gradesLock, storedResult, submissionTopic } from './gradings.ts';
import { readSource } from './sources.ts';

/** Nearly always there is one; assignments that share a submission may each have their own. */
async function listUnexplained(
  db: Reader,
  submissionId: number,
): Promise<{ gradingId: number; exerciseId: number; sourceHash: string; result: string }[]> {
  return db.$queryRaw`
    SELECT g."id" AS "gradingId", s."exerciseId", s."sourceHash", g."result"
    FROM "Grading" g JOIN "Submission" s ON s."id" = g."submissionId" LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
    WHERE g."submissionId" = ${submissionId} AND g."score" IS NOT NULL AND (f."gradingId" IS NULL OR f."lacksLine") AND g."id" IN (
      SELECT "gradingId" FROM "Grade" WHERE "submissionId" = ${submissionId}
      UNION ALL SELECT "gradingId" FROM "HandIn" WHERE "submissionId" = ${submissionId})`;
}

async function storeFeedback(
  tx: Transaction,
  gradingId: number,
  feedback: Feedback,
  lacksLine: boolean,
): Promise<void> {
  const mistakeId = feedback.mistake?.id ?? null;
  await tx.$executeRaw`
    INSERT INTO "Feedback" ("gradingId", "mistakeId", "diagnosis", "json", "lacksLine")
    VALUES (${gradingId}, ${mistakeId}, ${feedback.diagnosis?.summary ?? null}, ${JSON.stringify(feedback)}, ${lacksLine})
    ON CONFLICT ("gradingId") DO UPDATE SET
      "mistakeId" = excluded."mistakeId", "diagnosis" = excluded."diagnosis", "json" = excluded."json",
      "lacksLine" = excluded."lacksLine"
    WHERE "Feedback"."lacksLine"`;
  // Even when null: a regrade leaves the earlier mistake standing until now.
  await tx.$executeRaw`UPDATE "Grade" SET "mistakeId" = ${mistakeId} WHERE "gradingId" = ${gradingId}`;
}

/**
 * Adds feedback to each grading that counts, unless it has all of it. The search for the faulty line can cost many
 * times the rest, so once `isHurried` it is left to a later job.
 */
export async function explainSubmission(
  services: Services,
  claim: Claim,
  isHurried = (): boolean => false,
): Promise<boolean> {
  const { store, queue, grader, versions, signals, stopping } = services;
  const { submissionId, userId } = claim;
  const gradings = await listUnexplained(store.read, submissionId);
  if (gradings.length === 0) await store.write((tx) => claim.finish(tx));
  let lacksLine = false;
  for (const grading of gradings) {
    const result = storedResult(grading);
    const version = await versions.get(result.version);
    const source = await readSource(store.read, grading.sourceHash);
    const feedback = await grader.explain(version, source, result, () => (lacksLine ||= isHurried()));
    // Its sandbox may have been signalled too, which would look like having nothing to say.
    if (stopping.aborted) return false;
    await store.write(
      async (tx) => {
        await storeFeedback(tx, grading.gradingId, feedback, lacksLine);
        if (grading !== gradings.at(-1)) return;
        await claim.finish(tx);
        if (lacksLine)
          await queue.add(tx, 'explain', [explainJob({ id: submissionId, userId }, 'lacksLine')]);
      },
      { sharedLock: gradesLock(grading.exerciseId), isRepeatable: true },
    );
    signals.send(submissionTopic(submissionId));
  }
  return true;
}
