import type { Response } from 'express';
import { z } from 'zod';
import { idField } from '../../http/route.ts';
import type { Reader, Row } from '../../store/store.ts';
import { readGradeSheet } from '../gradebook/gradebook.ts';
import { exportFormats, exportGrades } from './export-grades.ts';

export const exportQuery = z.object({
  format: z.enum(exportFormats, 'The format must be plain, canvas or moodle.').default('plain'),
  assignment: idField.optional().describe('Only this assignment.'),
});

export function sendTable(response: Response, name: string, csv: string): void {
  response.attachment(`${name}.csv`).send(csv);
}

export async function sendGrades(
  db: Reader,
  course: Row.Course,
  { format, assignment }: z.output<typeof exportQuery>,
  response: Response,
): Promise<void> {
  const csv = exportGrades(await readGradeSheet(db, course, assignment), format);
  sendTable(response, `${course.code}-grades-${format}`, csv);
}
