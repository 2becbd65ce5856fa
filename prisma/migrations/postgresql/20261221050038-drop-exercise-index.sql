-- DropIndex
DROP INDEX "Submission_exerciseId_idx";
