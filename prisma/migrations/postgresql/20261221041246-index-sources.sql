-- CreateIndex
CREATE INDEX "Submission_exerciseId_sourceHash_id_idx" ON "Submission"("exerciseId", "sourceHash", "id");
