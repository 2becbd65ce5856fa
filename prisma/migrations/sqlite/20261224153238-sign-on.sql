-- AlterTable
ALTER TABLE "Member" ADD COLUMN "freedFromId" INTEGER;
ALTER TABLE "Member" ADD COLUMN "roleSetById" INTEGER;

-- CreateTable
CREATE TABLE "SignOn" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" INTEGER NOT NULL,
    "verifiedEmail" TEXT,
    "usedAt" DATETIME NOT NULL,

    PRIMARY KEY ("issuer", "subject"),
    CONSTRAINT "SignOn_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "SignOn_verifiedEmail_idx" ON "SignOn"("verifiedEmail");

-- CreateIndex
CREATE UNIQUE INDEX "SignOn_userId_issuer_key" ON "SignOn"("userId", "issuer");

-- CreateIndex
CREATE INDEX "Member_email_idx" ON "Member"("email");
