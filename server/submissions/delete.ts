import type { Row, Transaction } from '../base/store/store.ts';

const hashesPerStatement = 500;

/** With their gradings, and the sources that nobody else sent. The caller holds each exercise's `gradesLock`. */
export async function deleteSubmissions(
  tx: Transaction,
  submission: Row.Prisma.SubmissionWhereInput,
): Promise<void> {
  const sources = await tx.submission.groupBy({ by: ['sourceHash'], where: submission });
  await tx.grade.deleteMany({ where: { submission } });
  await tx.feedback.deleteMany({ where: { grading: { submission } } });
  await tx.grading.deleteMany({ where: { submission } });
  await tx.submission.deleteMany({ where: submission });
  for (let start = 0; start < sources.length; start += hashesPerStatement) {
    const hashes = sources.slice(start, start + hashesPerStatement).map(({ sourceHash }) => sourceHash);
    await tx.source.deleteMany({ where: { hash: { in: hashes }, submissions: { none: {} } } });
  }
}
