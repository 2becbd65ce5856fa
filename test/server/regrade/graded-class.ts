import type { GradeResult } from '../../../grader/shared/result.ts';
import { addUser } from '../../../server/accounts/users.ts';
import type { Store } from '../../../server/base/store/store.ts';
import { countGradings, gradingColumns } from '../../../server/submissions/gradings.ts';
import { storeSource } from '../../../server/submissions/sources.ts';

const submissionsEach = 10;
let students = 0;

/** Stores sources as submissions that all got this result, much faster than submitting and grading them would. */
export function storeGradedClass(store: Store, result: GradeResult, sources: string[]) {
  return store.write(async (tx) => {
    const { id: exerciseId } = await tx.exercise.findUniqueOrThrow({ where: { slug: result.exercise } });
    const rows = [];
    let userId = 0;
    for (const [index, source] of sources.entries()) {
      if (index % submissionsEach === 0) {
        const email = `sample-${++students}@example.edu`;
        userId = (await addUser(tx, { email, name: `Sample student ${students}`, role: 'student' })).id;
      }
      rows.push({ userId, exerciseId, sourceHash: await storeSource(tx, source) });
    }
    const submissions = await tx.submission.createManyAndReturn({ data: rows, select: { id: true } });
    const gradings = await tx.grading.createManyAndReturn({
      data: submissions.map(({ id }) => ({ submissionId: id, ...gradingColumns(result) })),
      select: { id: true },
    });
    await countGradings(
      tx,
      gradings.map(({ id }) => id),
    );
  });
}
