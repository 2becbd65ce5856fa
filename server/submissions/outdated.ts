import { sqltag as sql, type Sql } from '@prisma/client/runtime/client';
import { graderVersion } from '../../grader/parent/version.ts';
import type { GradeResult } from '../../grader/shared/result.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { storedResult } from './gradings.ts';
import { countingIn, listCounting, type CountingGrade, type Scope } from './regrade-scope.ts';

export interface Target {
  scope: Scope;
  versionHash: string;
}

export interface OutdatedSubmission {
  id: number;
  userId: number;
  user: { email: string; name: string };
  sourceHash: string;
  source: { bytes: Uint8Array };
  grade: Pick<Row.Grade, 'gradingId' | 'score' | 'maxScore' | 'mistakeId'>;
  assignmentIds: number[];
  /** The grading that an interrupted run made to replace this grade. */
  preparedId: number | undefined;
}

const pageSize = 200;

/** One version and one grader always give a source the same result, so only these grades can change. */
function isOutdated(versionHash: string): Sql {
  return sql`g."versionHash" <> ${versionHash} OR g."graderVersion" <> ${graderVersion} OR g."score" IS NULL`;
}

export function listOutdated(db: Reader, { scope, versionHash }: Target): Promise<CountingGrade[]> {
  return listCounting(db, scope, isOutdated(versionHash));
}

export async function countOutdated(db: Reader, { scope, versionHash }: Target): Promise<number> {
  const [row] = await db.$queryRaw<{ count: bigint }[]>`
    SELECT COUNT(DISTINCT g."id") AS "count" ${countingIn(scope)} AND (${isOutdated(versionHash)})`;
  return Number(row?.count);
}

/** Their sources and scores, a page at a time and in the order given. */
export async function* readOutdated(
  db: Reader,
  grades: CountingGrade[],
  runId: number | undefined,
): AsyncGenerator<OutdatedSubmission> {
  for (let start = 0; start < grades.length; start += pageSize) {
    const page = grades.slice(start, start + pageSize);
    const gradings = await db.grading.findMany({
      where: { id: { in: page.map(({ gradingId }) => gradingId) } },
      select: {
        id: true,
        score: true,
        maxScore: true,
        submission: {
          select: {
            id: true,
            userId: true,
            sourceHash: true,
            user: { select: { email: true, name: true } },
            source: { select: { bytes: true } },
            grade: { select: { mistakeId: true } },
            gradings: {
              where: { regradeRunId: { in: runId === undefined ? [] : [runId] }, graderVersion },
              select: { id: true, replacesId: true },
            },
          },
        },
      },
    });
    const byId = new Map(gradings.map((grading) => [grading.id, grading]));
    for (const { gradingId, assignmentIds } of page) {
      const found = byId.get(gradingId);
      // Its student's account has been erased meanwhile.
      if (!found) continue;
      const {
        score,
        maxScore,
        submission: { grade, gradings: prepared, ...submission },
      } = found;
      yield {
        ...submission,
        grade: { gradingId, score, maxScore, mistakeId: grade?.mistakeId ?? null },
        assignmentIds,
        preparedId: prepared.find(({ replacesId }) => replacesId === gradingId)?.id,
      };
    }
  }
}

export async function readResult(db: Reader, gradingId: number): Promise<GradeResult> {
  return storedResult(
    await db.grading.findUniqueOrThrow({ where: { id: gradingId }, select: { result: true } }),
  );
}
