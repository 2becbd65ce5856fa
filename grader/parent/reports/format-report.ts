import { InputError } from '../../shared/input-error.ts';
import type { SubmissionResult } from '../batch/submission-result.ts';
import { formatJson } from './json.ts';

export const reportFormats = ['text', 'json', 'csv', 'junit', 'gradescope'] as const;

export type ReportFormat = (typeof reportFormats)[number];

type Writer = { format(results: readonly SubmissionResult[]): string };

// Each is loaded when asked for, since their libraries take longer to load than a file takes to grade.
const writers: Record<ReportFormat, () => Writer | Promise<Writer>> = {
  text: () => import('./grades-text.ts'),
  json: () => ({ format: formatJson }),
  csv: () => import('./grades-csv.ts'),
  junit: () => import('./grades-junit.ts'),
  gradescope: () => import('./grades-gradescope.ts'),
};

/** Results as `treegrade grade --format` writes them. */
export async function formatReport(
  results: readonly SubmissionResult[],
  format: ReportFormat,
): Promise<string> {
  if (!reportFormats.includes(format)) {
    throw new InputError(`There is no format "${format}". Choose from ${reportFormats.join(', ')}.`);
  }
  return (await writers[format]()).format(results);
}
