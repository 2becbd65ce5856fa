-- AlterTable
ALTER TABLE "ExerciseDraft" ADD COLUMN     "original" TEXT;

-- AlterTable
ALTER TABLE "Course" ADD COLUMN     "archivedAt" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN     "description" TEXT;

-- AlterTable
ALTER TABLE "AssignmentItem" ADD COLUMN     "keptHash" TEXT;

-- AlterTable
ALTER TABLE "Exercise" ADD COLUMN     "original" TEXT;

-- AlterTable
ALTER TABLE "RegradeRun" ADD COLUMN     "courseId" INTEGER,
ADD COLUMN     "keptBefore" TEXT;

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "isPractice" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Grading" ADD COLUMN     "isProvoked" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "SectionDue" (
    "assignmentId" INTEGER NOT NULL,
    "section" TEXT NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "SectionDue_pkey" PRIMARY KEY ("assignmentId","section")
);

-- CreateTable
CREATE TABLE "HandIn" (
    "submissionId" INTEGER NOT NULL,
    "assignmentId" INTEGER NOT NULL,
    "userId" INTEGER NOT NULL,
    "exerciseId" INTEGER NOT NULL,
    "submittedAt" TIMESTAMP(3) NOT NULL,
    "way" TEXT NOT NULL,
    "countedAt" TIMESTAMP(3),
    "gradingId" INTEGER,
    "awaitsGrading" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "HandIn_pkey" PRIMARY KEY ("submissionId","assignmentId")
);

-- CreateTable
CREATE TABLE "ScoreNotice" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "submissionId" INTEGER NOT NULL,
    "assignmentId" INTEGER,
    "oldScore" DOUBLE PRECISION,
    "newScore" DOUBLE PRECISION,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ScoreNotice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AssignmentDraft" (
    "userId" INTEGER NOT NULL,
    "assignmentId" INTEGER NOT NULL,
    "exerciseId" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "AssignmentDraft_pkey" PRIMARY KEY ("userId","assignmentId","exerciseId")
);

-- CreateIndex
CREATE INDEX "HandIn_gradebook_idx" ON "HandIn"("userId", "assignmentId", "exerciseId", "submittedAt", "submissionId", "way", "gradingId", "awaitsGrading");

-- CreateIndex
CREATE INDEX "HandIn_assignmentId_exerciseId_idx" ON "HandIn"("assignmentId", "exerciseId");

-- CreateIndex
CREATE INDEX "HandIn_gradingId_idx" ON "HandIn"("gradingId");

-- CreateIndex
CREATE INDEX "ScoreNotice_userId_idx" ON "ScoreNotice"("userId");

-- CreateIndex
CREATE INDEX "ScoreNotice_submissionId_idx" ON "ScoreNotice"("submissionId");

-- CreateIndex
CREATE INDEX "ScoreNotice_assignmentId_idx" ON "ScoreNotice"("assignmentId");

-- CreateIndex
CREATE INDEX "AssignmentDraft_assignmentId_idx" ON "AssignmentDraft"("assignmentId");

-- AddForeignKey
ALTER TABLE "SectionDue" ADD CONSTRAINT "SectionDue_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandIn" ADD CONSTRAINT "HandIn_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandIn" ADD CONSTRAINT "HandIn_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandIn" ADD CONSTRAINT "HandIn_gradingId_fkey" FOREIGN KEY ("gradingId") REFERENCES "Grading"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScoreNotice" ADD CONSTRAINT "ScoreNotice_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScoreNotice" ADD CONSTRAINT "ScoreNotice_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssignmentDraft" ADD CONSTRAINT "AssignmentDraft_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssignmentDraft" ADD CONSTRAINT "AssignmentDraft_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssignmentDraft" ADD CONSTRAINT "AssignmentDraft_exerciseId_fkey" FOREIGN KEY ("exerciseId") REFERENCES "Exercise"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- CreateTable
CREATE TABLE "FormerHandIn" (
    "submissionId" INTEGER NOT NULL,
    "courseId" INTEGER NOT NULL,

    CONSTRAINT "FormerHandIn_pkey" PRIMARY KEY ("submissionId","courseId")
);

-- AddForeignKey
ALTER TABLE "FormerHandIn" ADD CONSTRAINT "FormerHandIn_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Until now, a submission counted for whatever assignment its time fitted. Tie each to those that it counts for today.
-- One that came after the closing, or beyond the limit on attempts, stays practice, so that no extension takes it in.
-- SQL knows no time zones: the closing here allows an hour for a change of the clocks, and the rules have the last word.
INSERT INTO "HandIn" ("submissionId", "assignmentId", "userId", "exerciseId", "submittedAt", "way")
SELECT "id", "assignmentId", "userId", "exerciseId", "createdAt", 'handed-in'
FROM (
    SELECT s."id", i."assignmentId", s."userId", s."exerciseId", s."createdAt",
        a."maxAttempts" + COALESCE(x."extraAttempts", 0) AS "allowed",
        COALESCE(SUM(CASE WHEN f."submissionId" IS NULL THEN 1 ELSE 0 END) OVER (
            PARTITION BY i."id", s."userId" ORDER BY s."createdAt", s."id"
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0) AS "used"
    FROM "AssignmentItem" i
    JOIN "Assignment" a ON a."id" = i."assignmentId"
    JOIN "Member" m ON m."courseId" = a."courseId" AND m."role" = 'student'
    JOIN "Submission" s ON s."userId" = m."userId" AND s."exerciseId" = i."exerciseId" AND s."createdAt" >= i."countsFrom"
    LEFT JOIN "Extension" x ON x."assignmentId" = a."id" AND x."memberId" = m."id"
    LEFT JOIN (SELECT DISTINCT "submissionId" FROM "Grading" WHERE "verdict" = 'grader-error' AND "regradeRunId" IS NULL) f
        ON f."submissionId" = s."id"
    WHERE a."dueAt" IS NULL OR a."lateDays" IS NULL
        OR EXTRACT(EPOCH FROM s."createdAt") <= EXTRACT(EPOCH FROM GREATEST(a."dueAt", x."dueAt"))
            + 60 + CASE WHEN a."lateDays" = 0 THEN 0 ELSE a."lateDays" * 86400 + 3600 END
) AS "fitting"
WHERE "allowed" IS NULL OR "used" < "allowed";

-- An unreleased assignment let nothing through as practice. So what is still untied was handed in under rules that have
-- been tightened since: it counts for nothing, but stays withheld, and its staff's to read.
INSERT INTO "HandIn" ("submissionId", "assignmentId", "userId", "exerciseId", "submittedAt", "way")
SELECT s."id", i."assignmentId", s."userId", s."exerciseId", s."createdAt", 'handed-in'
FROM "AssignmentItem" i
JOIN "Assignment" a ON a."id" = i."assignmentId"
JOIN "Member" m ON m."courseId" = a."courseId" AND m."role" = 'student'
JOIN "Submission" s ON s."userId" = m."userId" AND s."exerciseId" = i."exerciseId" AND s."createdAt" >= i."countsFrom"
WHERE s."createdAt" >= m."createdAt" AND (a."releasedAt" IS NULL OR s."createdAt" < a."releasedAt")
    AND NOT EXISTS (SELECT 1 FROM "HandIn" h WHERE h."submissionId" = s."id");

UPDATE "Submission" SET "isPractice" = false WHERE "id" IN (SELECT "submissionId" FROM "HandIn");

-- A copy keeps its original's title unless its author changes it.
UPDATE "Exercise" SET "original" = (
    SELECT MIN(p."slug") FROM "Exercise" p WHERE p."ownerId" IS NULL AND p."title" = "Exercise"."title")
WHERE "ownerId" IS NOT NULL;
