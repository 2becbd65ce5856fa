import { graderVersion } from '../../grader/parent/version.ts';
import type { GradeResult } from '../../grader/shared/result.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { storedResult } from './gradings.ts';

export interface Target {
  exerciseId: number;
  versionHash: string;
}

export interface OutdatedSubmission {
  id: number;
  userId: number;
  user: { email: string; name: string };
  sourceHash: string;
  source: { bytes: Uint8Array };
  grade: Pick<Row.Grade, 'gradingId' | 'score' | 'maxScore' | 'mistakeId'>;
  /** The grading that an interrupted run made to replace this grade. */
  preparedId: number | undefined;
}

const pageSize = 200;

/** One version and one grader always give a source the same result, so only these grades can change. */
function isOutdated({ versionHash }: Target): Row.Prisma.GradeWhereInput {
  return {
    grading: {
      OR: [{ versionHash: { not: versionHash } }, { graderVersion: { not: graderVersion } }, { score: null }],
    },
  };
}

export async function outdatedGradingIds(db: Reader, target: Target): Promise<number[]> {
  const grades = await db.grade.findMany({
    where: { submission: { exerciseId: target.exerciseId }, ...isOutdated(target) },
    select: { gradingId: true },
  });
  return grades.map(({ gradingId }) => gradingId);
}

export function countOutdated(db: Reader, target: Target): Promise<number> {
  return db.submission.count({ where: { exerciseId: target.exerciseId, grade: isOutdated(target) } });
}

/** A page at a time, with identical sources next to each other. */
export async function* outdatedSubmissions(
  db: Reader,
  target: Target,
  runId: number | undefined,
): AsyncGenerator<OutdatedSubmission> {
  let last: { sourceHash: string; id: number } | undefined = { sourceHash: '', id: 0 };
  while (last) {
    const after: Row.Prisma.SubmissionWhereInput = {
      sourceHash: { gte: last.sourceHash },
      OR: [{ sourceHash: { gt: last.sourceHash } }, { id: { gt: last.id } }],
    };
    const page = await db.submission.findMany({
      where: { exerciseId: target.exerciseId, grade: isOutdated(target), ...after },
      orderBy: [{ sourceHash: 'asc' }, { id: 'asc' }],
      take: pageSize,
      select: {
        id: true,
        userId: true,
        sourceHash: true,
        user: { select: { email: true, name: true } },
        source: { select: { bytes: true } },
        grade: { select: { gradingId: true, score: true, maxScore: true, mistakeId: true } },
        gradings: {
          where: { regradeRunId: { in: runId === undefined ? [] : [runId] }, graderVersion },
          select: { id: true, replacesId: true },
        },
      },
    });
    for (const { grade, gradings, ...submission } of page) {
      const prepared = gradings.find(({ replacesId }) => replacesId === grade?.gradingId);
      if (grade) yield { ...submission, grade, preparedId: prepared?.id };
    }
    last = page.at(-1);
  }
}

export async function readResult(db: Reader, gradingId: number): Promise<GradeResult> {
  return storedResult(
    await db.grading.findUniqueOrThrow({ where: { id: gradingId }, select: { result: true } }),
  );
}

/** Regrades are undone last first. */
export function findUndoableRun(db: Reader, exerciseId: number): Promise<Row.RegradeRun | null> {
  return db.regradeRun.findFirst({
    where: { exerciseId, appliedAt: { not: null }, undoneAt: null },
    orderBy: [{ appliedAt: 'desc' }, { id: 'desc' }],
  });
}
