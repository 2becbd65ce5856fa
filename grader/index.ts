export { grade, type GradeOptions } from './parent/batch/grade-batch.ts';
export type { GradeInput } from './parent/batch/open-input.ts';
export type { SubmissionResult } from './parent/batch/submission-result.ts';
export { listBundledExercises as listExercises, type BundledExercise } from './parent/exercise/bundled.ts';
export { InputError } from './shared/input-error.ts';
export { formatReport, type ReportFormat } from './parent/reports/format-report.ts';
export type { Counterexample, Diagnosis, GroupResult, Repair, Verdict } from './shared/result.ts';
