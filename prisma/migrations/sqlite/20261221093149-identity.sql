-- AlterTable
ALTER TABLE "AccountLink" ADD COLUMN "mailedTo" TEXT;

-- AlterTable
ALTER TABLE "Member" ADD COLUMN "formerLabels" TEXT;

-- AlterTable
ALTER TABLE "CourseEvent" ADD COLUMN "actorId" INTEGER;

-- CreateTable
CREATE TABLE "PlaceClaim" (
    "memberId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "emailStatusWas" TEXT,
    "merge" TEXT,
    CONSTRAINT "PlaceClaim_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- AlterTable
ALTER TABLE "User" ADD COLUMN "emailStatus" TEXT NOT NULL DEFAULT 'unchecked';
ALTER TABLE "User" ADD COLUMN "formerEmail" TEXT;
ALTER TABLE "User" ADD COLUMN "erasedAt" DATETIME;

-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN "madeById" INTEGER;
ALTER TABLE "Invitation" ADD COLUMN "mailed" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "User_formerEmail_idx" ON "User"("formerEmail");

-- Staff have vouched for these addresses: by a role, by adding the account, or by an invitation.
UPDATE "User" SET "emailStatus" = 'confirmed'
WHERE "role" <> 'student' OR "passwordHash" IS NULL OR EXISTS (
    SELECT 1 FROM "Member" m WHERE m."userId" = "User"."id" AND m."fromRoster" AND m."email" = "User"."email"
);

UPDATE "Invitation" SET "mailed" = true WHERE "memberId" IN (SELECT "id" FROM "Member" WHERE "mailedAt" IS NOT NULL);
