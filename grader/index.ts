export { grade, type GradeOptions } from './batch/grade.ts';
export type { GradeInput } from './batch/open-input.ts';
export type { SubmissionResult } from './batch/submission-result.ts';
export { listBundledExercises as listExercises, type BundledExercise } from './exercise/bundled.ts';
export { InputError } from './input-error.ts';
export { formatReport, type ReportFormat } from './reports/format-report.ts';
export type { Counterexample, GroupResult, Verdict } from './result.ts';
