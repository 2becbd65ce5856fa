import type { Reader, Row } from '../base/store/store.ts';

export type StoredSubmission = Row.Submission & { exercise: Row.Exercise; handIns: Row.HandIn[] };

/** Whoever may see it. */
export async function findSubmission(db: Reader, id: number): Promise<StoredSubmission | undefined> {
  const [submission] = await db.$queryRaw<Row.Submission[]>`SELECT * FROM "Submission" WHERE "id" = ${id}`;
  if (!submission) return undefined;
  const [exercise] = await db.$queryRaw<
    Row.Exercise[]
  >`SELECT * FROM "Exercise" WHERE "id" = ${submission.exerciseId}`;
  const handIns = await db.$queryRaw<Row.HandIn[]>`
    SELECT * FROM "HandIn" WHERE "submissionId" = ${id} ORDER BY "assignmentId"`;
  return exercise && { ...submission, exercise, handIns };
}
