-- AlterTable
ALTER TABLE "Member" ADD COLUMN "standInId" INTEGER;

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN "loadedForId" INTEGER;
