-- AlterTable
ALTER TABLE "Feedback" ADD COLUMN     "diagnosis" TEXT;
