-- CreateIndex
CREATE INDEX "Grading_verdict_regradeRunId_idx" ON "Grading"("verdict", "regradeRunId");
