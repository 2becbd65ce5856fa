import type { Claim } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader } from '../base/store/store.ts';
import { gradesLock, storedResult, submissionTopic } from './gradings.ts';
import { readSource } from './sources.ts';

/** Nearly always there is one; assignments that share a submission may each have their own. */
async function listUnexplained(
  db: Reader,
  submissionId: number,
): Promise<{ gradingId: number; exerciseId: number; sourceHash: string; result: string }[]> {
  return db.$queryRaw`
    SELECT g."id" AS "gradingId", s."exerciseId", s."sourceHash", g."result"
    FROM "Grading" g JOIN "Submission" s ON s."id" = g."submissionId" LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
    WHERE g."submissionId" = ${submissionId} AND g."score" IS NOT NULL AND f."gradingId" IS NULL AND g."id" IN (
      SELECT "gradingId" FROM "Grade" WHERE "submissionId" = ${submissionId}
      UNION ALL SELECT "gradingId" FROM "HandIn" WHERE "submissionId" = ${submissionId})`;
}

/** Adds feedback to each grading that counts, unless it has some. */
export async function explainSubmission(services: Services, claim: Claim): Promise<boolean> {
  const { store, grader, versions, signals, stopping } = services;
  const { submissionId } = claim;
  const [grading, another] = await listUnexplained(store.read, submissionId);
  if (!grading) {
    await store.write((tx) => claim.finish(tx));
    return true;
  }
  const { gradingId, exerciseId, sourceHash } = grading;
  const result = storedResult(grading);
  const version = await versions.get(result.version);
  const feedback = await grader.explain(version, await readSource(store.read, sourceHash), result);
  // Its sandbox may have been signalled too, which would look like having nothing to say.
  if (stopping.aborted) return false;
  const mistakeId = feedback.mistake?.id ?? null;
  await store.write(
    async (tx) => {
      await tx.$executeRaw`
        INSERT INTO "Feedback" ("gradingId", "mistakeId", "diagnosis", "json")
        VALUES (${gradingId}, ${mistakeId}, ${feedback.diagnosis?.summary ?? null}, ${JSON.stringify(feedback)})
        ON CONFLICT DO NOTHING`;
      // Even when null: a regrade leaves the earlier mistake standing until now.
      await tx.grade.updateMany({ where: { gradingId }, data: { mistakeId } });
      if (!another) await claim.finish(tx);
    },
    { sharedLock: gradesLock(exerciseId) },
  );
  signals.send(submissionTopic(submissionId));
  return another ? explainSubmission(services, claim) : true;
}
