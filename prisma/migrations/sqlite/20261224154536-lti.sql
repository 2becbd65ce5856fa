-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN "linkKey" TEXT;

-- CreateTable
CREATE TABLE "LtiPlatform" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "deploymentIds" TEXT NOT NULL,
    "authorizationUrl" TEXT NOT NULL,
    "tokenUrl" TEXT NOT NULL,
    "keysUrl" TEXT NOT NULL,
    "audience" TEXT,
    "otherOrigins" TEXT NOT NULL,
    "isEnabled" BOOLEAN NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "outages" INTEGER NOT NULL DEFAULT 0,
    "pausedUntil" DATETIME,
    "leasedUntil" DATETIME
);

-- CreateTable
CREATE TABLE "LtiKey" (
    "kid" TEXT NOT NULL PRIMARY KEY,
    "privateJwk" TEXT NOT NULL,
    "replacedAt" DATETIME
);

-- CreateTable
CREATE TABLE "LtiRegistrationLink" (
    "tokenHash" TEXT NOT NULL PRIMARY KEY,
    "madeById" INTEGER NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "LtiRegistrationLink_madeById_fkey" FOREIGN KEY ("madeById") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiLaunch" (
    "tokenHash" TEXT NOT NULL PRIMARY KEY,
    "platformId" INTEGER NOT NULL,
    "nonce" TEXT,
    "subject" TEXT,
    "message" TEXT,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "LtiLaunch_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiIdentity" (
    "platformId" INTEGER NOT NULL,
    "userId" INTEGER NOT NULL,
    "subject" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("platformId", "userId"),
    CONSTRAINT "LtiIdentity_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "LtiIdentity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiCourse" (
    "courseId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "platformId" INTEGER NOT NULL,
    "deploymentId" TEXT NOT NULL,
    "contextId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "membersUrl" TEXT,
    "columnsUrl" TEXT,
    "listDueAt" DATETIME NOT NULL,
    "listedAt" DATETIME,
    "listProblem" TEXT,
    "gradesDueAt" DATETIME,
    CONSTRAINT "LtiCourse_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "LtiCourse_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiMember" (
    "memberId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "courseId" INTEGER NOT NULL,
    "subject" TEXT NOT NULL,
    "role" TEXT,
    "listedRole" TEXT,
    "keptUntil" DATETIME,
    CONSTRAINT "LtiMember_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "LtiMember_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiCourse" ("courseId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiColumn" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "courseId" INTEGER NOT NULL,
    "assignmentId" INTEGER NOT NULL,
    "url" TEXT NOT NULL,
    CONSTRAINT "LtiColumn_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiCourse" ("courseId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "LtiColumn_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiChange" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "courseId" INTEGER NOT NULL,
    "userId" INTEGER,
    CONSTRAINT "LtiChange_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiCourse" ("courseId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LtiScore" (
    "columnId" INTEGER NOT NULL,
    "memberId" INTEGER NOT NULL,
    "points" REAL,
    "outOf" REAL NOT NULL,
    "submittedAt" DATETIME,
    "dueAt" DATETIME,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "problem" TEXT,
    "arrivedAt" DATETIME,

    PRIMARY KEY ("columnId", "memberId"),
    CONSTRAINT "LtiScore_columnId_fkey" FOREIGN KEY ("columnId") REFERENCES "LtiColumn" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "LtiScore_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "LtiMember" ("memberId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "LtiPlatform_issuer_clientId_key" ON "LtiPlatform"("issuer", "clientId");

-- CreateIndex
CREATE INDEX "LtiLaunch_expiresAt_idx" ON "LtiLaunch"("expiresAt");

-- CreateIndex
CREATE INDEX "LtiIdentity_platformId_subject_idx" ON "LtiIdentity"("platformId", "subject");

-- CreateIndex
CREATE INDEX "LtiIdentity_userId_idx" ON "LtiIdentity"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiCourse_platformId_deploymentId_contextId_key" ON "LtiCourse"("platformId", "deploymentId", "contextId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiMember_courseId_subject_key" ON "LtiMember"("courseId", "subject");

-- CreateIndex
CREATE INDEX "LtiColumn_assignmentId_idx" ON "LtiColumn"("assignmentId");

-- CreateIndex
CREATE UNIQUE INDEX "LtiColumn_courseId_url_key" ON "LtiColumn"("courseId", "url");

-- CreateIndex
CREATE INDEX "LtiChange_courseId_idx" ON "LtiChange"("courseId");

-- CreateIndex
CREATE INDEX "LtiScore_memberId_idx" ON "LtiScore"("memberId");

-- CreateIndex
CREATE INDEX "LtiScore_dueAt_idx" ON "LtiScore"("dueAt");
