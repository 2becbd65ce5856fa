import type { CsvCell } from '../../grader/parent/reports/csv.ts';
import { matchable, splitName, type GradeSheet } from './sheet.ts';

/** The columns of Moodle's own export. Its import maps students by address or ID number. */
export function moodleRows({ assignments, students }: GradeSheet): CsvCell[][] {
  return [
    [
      ...['First name', 'Last name', 'ID number', 'Email address'],
      ...assignments.map(({ title }) => `Assignment: ${title} (Real)`),
    ],
    ...matchable(students).map((student) => {
      const { first, last } = splitName(student);
      const asWritten = student.lmsColumns['Email address'];
      const email = asWritten?.toLowerCase() === student.email ? asWritten : student.email;
      return [first, last, student.studentId, email, ...student.grades.map(({ points }) => points)];
    }),
  ];
}
