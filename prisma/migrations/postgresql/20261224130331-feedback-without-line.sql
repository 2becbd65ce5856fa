-- AlterTable
ALTER TABLE "Feedback" ADD COLUMN     "lacksLine" BOOLEAN NOT NULL DEFAULT false;
