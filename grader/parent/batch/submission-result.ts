import type { GradeResult } from '../../shared/result.ts';
import type { Author } from './download-names.ts';

export interface SubmissionResult extends Author, GradeResult {
  /** The file that was graded, with all that it imports; the student's folder when no file could be chosen. */
  file: string;
}
