import type { CsvCell } from '../../grader/parent/reports/csv.ts';
import type { GradeSheet } from './sheet.ts';

export function plainRows({ assignments, students }: GradeSheet): CsvCell[][] {
  const possible = assignments.reduce((sum, { points }) => sum + points, 0);
  const login = students.some((student) => student.login);
  return [
    [
      ...['Name', 'Email', 'Student ID', 'Section', ...(login ? ['Username'] : [])],
      ...assignments.flatMap(({ title, points, exercises }) => [
        ...exercises.map((exercise) => `${title}: ${exercise} (%)`),
        `${title} (out of ${points})`,
      ]),
      `Total (out of ${possible})`,
    ],
    ...students.map((student) => [
      ...[student.name, student.email, student.studentId, student.section, ...(login ? [student.login] : [])],
      ...student.grades.flatMap(({ points, percents }) => [...percents, points]),
      student.total,
    ]),
  ];
}
