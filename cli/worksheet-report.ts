import type { SubmissionResult } from '../grader/parent/batch/submission-result.ts';
import { fillFromResults } from '../server/exports/worksheet/from-results.ts';
import { readWorksheet } from '../server/exports/worksheet/read-worksheet.ts';
import { readTableFile } from './read-table-file.ts';

/** The worksheet is read now, so that a wrong file is refused before the grading. */
export async function worksheetReport(
  path: string,
  notify: (notice: string) => void,
): Promise<(results: SubmissionResult[]) => string> {
  const worksheet = await readWorksheet(await readTableFile(path));
  return (results) => {
    const { csv, notices } = fillFromResults(worksheet, results);
    notices.forEach(notify);
    return csv;
  };
}
