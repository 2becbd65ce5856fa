import { formatCsv } from '../../../grader/parent/reports/csv.ts';
import { InputError } from '../../../grader/shared/input-error.ts';
import { roundScore } from '../../coursework/rules/grade.ts';
import type { Worksheet, WorksheetRow } from './read-worksheet.ts';

export interface Mark {
  name: string;
  /** Of full marks, from 0. Null for what is not known. */
  share: number | null;
}

export interface FilledWorksheet {
  csv: string;
  filled: number;
  notices: string[];
}

const mostNamed = 20;

function naming(what: string, people: { name: string }[]): string[] {
  const more = people.length > mostNamed ? `, and ${people.length - mostNamed} more` : '';
  const names = people.slice(0, mostNamed).map(({ name }) => name);
  return people.length > 0 ? [`${what}: ${names.join('; ')}${more}.`] : [];
}

/** An empty grade changes nothing in Moodle, so a row that is in any doubt stays empty. */
export function fillWorksheet<M extends Mark>(
  { headings, rows }: Worksheet,
  marks: M[],
  markFor: (row: WorksheetRow) => M | undefined,
): FilledWorksheet {
  const rowsOf = Map.groupBy(rows, markFor);
  const matched = new Map(
    [...rowsOf].flatMap(([mark, [row, rival]]) => (mark && !rival ? [[row!, mark]] : [])),
  );
  if (matched.size === 0) {
    throw new InputError(
      'Nobody in the worksheet was matched. Is it from the same assignment, and are participants not anonymous?',
    );
  }
  const gradeIn = (row: WorksheetRow): string => {
    const share = matched.get(row)?.share ?? null;
    const grade = share === null ? '' : String(roundScore(Math.min(1, share) * row.maximum));
    return row.usesComma ? grade.replace('.', ',') : grade;
  };
  const valueOf = (grade: string): number => Number(grade.replace(',', '.'));
  const replaced = rows.filter(
    (row) => row.grade && gradeIn(row) && valueOf(row.grade) !== valueOf(gradeIn(row)),
  );
  const unknown = [...matched.values()].filter(({ share }) => share === null);
  return {
    csv: formatCsv([
      [headings.identifier, headings.name, headings.grade, headings.gradedAt],
      // Moodle writes a dash for "never", which a spreadsheet's guard would alter.
      ...rows.map((row) => [row.identifier, row.name, gradeIn(row), row.gradedAt.replace(/^-$/, '')]),
    ]),
    filled: matched.size - unknown.length,
    notices: [
      ...naming(
        'Left empty, as not matched',
        rows.filter((row) => !matched.has(row)),
      ),
      ...naming('Left empty, as there is no grade yet', unknown),
      ...naming(
        'Graded, but not in the worksheet',
        marks.filter((mark) => mark.share !== null && !rowsOf.has(mark)),
      ),
      ...naming('Moodle has another grade, which this will replace', replaced),
      ...naming(
        'Cut to the maximum, since Moodle takes no more',
        [...matched.values()].filter(({ share }) => (share ?? 0) > 1),
      ),
    ],
  };
}
