import type { Row } from '../base/store/store.ts';
import { unknownLabels } from '../coursework/present.ts';
import { roundScore } from '../coursework/rules/grade.ts';
import { coursePath } from '../membership/address.ts';
import { pagerFor } from '../membership/course-page.ts';
import type { Cell, Gradebook, GradebookQuery } from './gradebook.ts';
import { markingPath } from './marking-address.ts';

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
  const markingPaths = book.assignments.map(({ id, items }) =>
    items.map(({ exercise }) => markingPath(course, id, exercise.slug)),
  );

  return {
    students: book.students,
    hasFaults: book.rows.some(({ grades }) =>
      grades.some(({ cells }) => cells.some(({ faulted }) => faulted)),
    ),
    hasUnknown: book.rows.some(({ grades }) =>
      grades.some(({ points, unknown }) => unknown && points !== null),
    ),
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
      total: withDoubt(
        total,
        grades.some(({ points, unknown }) => unknown && points !== null),
      ),
      grades: grades.map(({ points, unknown, cells }, index) => ({
        href: `${base}/assignments/${book.assignments[index]?.id}/students/${student.id}`,
        points: points === null ? '–' : withDoubt(points, unknown !== null),
        unknown: unknown && unknownLabels[unknown],
        cells: cells.map((cell, position) => ({
          ...presentCell(cell),
          href: `${markingPaths[index]?.[position]}/${student.id}`,
        })),
      })),
    })),
    pager: pagerFor(book.page, book.pages, { ...filter, sort: query.sort, order: query.order }),
  };
}

/** What is not known is never shown as 0. */
function withDoubt(points: number, isInDoubt: boolean): string {
  return isInDoubt ? `${points || ''}?` : String(points);
}

function presentCell({ percent, late, overridden, waiting, faulted }: Cell): object {
  return {
    text: percent ?? (waiting ? '…' : '–'),
    tone: percent === null ? 'none' : percent >= 100 ? 'full' : percent >= 50 ? 'part' : 'low',
    mark: overridden ? 'set' : faulted ? 'not graded' : late ? 'late' : undefined,
  };
}
