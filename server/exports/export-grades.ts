import { formatCsv } from '../../grader/parent/reports/csv.ts';
import { canvasRows } from './canvas.ts';
import { moodleRows } from './moodle.ts';
import { plainRows } from './plain.ts';
import type { GradeSheet } from './sheet.ts';

export const exportFormats = ['plain', 'canvas', 'moodle'] as const;

export type ExportFormat = (typeof exportFormats)[number];

const layouts = { plain: plainRows, canvas: canvasRows, moodle: moodleRows };

export function exportGrades(sheet: GradeSheet, format: ExportFormat): string {
  return formatCsv(layouts[format](sheet));
}
