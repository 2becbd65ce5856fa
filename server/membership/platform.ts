// What the rest of the server needs to know of learning platforms.
import type { Reader, Row, Transaction } from '../base/store/store.ts';

export async function isConnected(db: Reader, course: Row.Course): Promise<boolean> {
  return (await db.ltiCourse.count({ where: { courseId: course.id } })) > 0;
}

/**
 * Says that one student's grades, or anybody's, may have changed, if the course is connected to a learning platform.
 * It only adds a row, so it waits for nobody, and a change made while grades are being sent is not missed.
 */
export async function notePlatformChange(tx: Transaction, courseId: number, userId?: number): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "LtiChange" ("courseId", "userId")
    SELECT "courseId", CAST(${userId ?? null} AS INTEGER) FROM "LtiCourse" WHERE "courseId" = ${courseId}`;
}
