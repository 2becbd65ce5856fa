import type { Row } from '../base/store/store.ts';
import { roundScore } from '../coursework/rules/grade.ts';
import { coursePath } from '../membership/address.ts';
import { pagerFor } from '../membership/course-page.ts';
import type { Cell, Gradebook, GradebookQuery } from './gradebook.ts';

export function presentGradebook(book: Gradebook, course: Row.Course, query: GradebookQuery): object {
  const base = coursePath(course);
  const filter = { q: query.q, ...(query.assignment && { assignment: String(query.assignment) }) };
  const column = (label: string, sort: string): object => {
    const current = query.sort === sort;
    const order = current && query.order === 'asc' ? 'desc' : 'asc';
    const direction = query.order === 'asc' ? 'ascending' : 'descending';
    return {
      label,
      href: `?${new URLSearchParams({ ...filter, sort, order }).toString()}`,
      sorted: current && direction,
    };
  };
  const possible = roundScore(book.assignments.reduce((sum, { points }) => sum + points, 0));

  return {
    students: book.students,
    nameColumn: column('Student', 'name'),
    sectionColumn: column('Section', 'section'),
    totalColumn: column(`Total of\u00a0${possible}`, 'total'),
    groups: book.assignments.map(({ id, title, points, items }) => ({
      title,
      href: `${base}/assignments/${id}`,
      span: items.length + 1,
      columns: [
        ...items.map(({ exercise }) => column(exercise.title, `${id}:${exercise.slug}`)),
        column(`Points of\u00a0${points}`, String(id)),
      ],
    })),
    rows: book.rows.map(({ student, grades, total }) => ({
      student,
      total,
      grades: grades.map(({ points, cells }, index) => ({
        href: `${base}/assignments/${book.assignments[index]?.id}/students/${student.id}`,
        points: points ?? '–',
        cells: cells.map(presentCell),
      })),
    })),
    pager: pagerFor(book.page, book.pages, { ...filter, sort: query.sort, order: query.order }),
  };
}

function presentCell({ percent, late, overridden, waiting }: Cell): object {
  return {
    text: percent ?? (waiting ? '…' : '–'),
    tone: percent === null ? 'none' : percent >= 100 ? 'full' : percent >= 50 ? 'part' : 'low',
    mark: overridden ? 'set' : late ? 'late' : undefined,
  };
}
