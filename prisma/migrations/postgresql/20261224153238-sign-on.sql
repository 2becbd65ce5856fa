-- AlterTable
ALTER TABLE "Member" ADD COLUMN     "freedFromId" INTEGER,
ADD COLUMN     "roleSetById" INTEGER;

-- CreateTable
CREATE TABLE "SignOn" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" INTEGER NOT NULL,
    "verifiedEmail" TEXT,
    "usedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "SignOn_pkey" PRIMARY KEY ("issuer","subject")
);

-- CreateIndex
CREATE INDEX "SignOn_verifiedEmail_idx" ON "SignOn"("verifiedEmail");

-- CreateIndex
CREATE UNIQUE INDEX "SignOn_userId_issuer_key" ON "SignOn"("userId", "issuer");

-- CreateIndex
CREATE INDEX "Member_email_idx" ON "Member"("email");

-- AddForeignKey
ALTER TABLE "SignOn" ADD CONSTRAINT "SignOn_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
