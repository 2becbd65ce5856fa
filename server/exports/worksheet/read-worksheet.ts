import { isAddress } from '../../roster/address.ts';
import { refuseIfAny } from '../../roster/row-problems.ts';
import { readTable } from '../../roster/tables/read-table.ts';

export interface WorksheetRow {
  /** As in "Participant 12". It belongs to one assignment in Moodle. */
  identifier: string;
  participant: string;
  name: string;
  email: string | undefined;
  /** The grade that Moodle has now, as it is written. */
  grade: string;
  maximum: number;
  usesComma: boolean;
  gradedAt: string;
}

/** Moodle's offline grading worksheet, less the columns that it does not need back. */
export interface Worksheet {
  headings: { identifier: string; name: string; grade: string; gradedAt: string };
  rows: WorksheetRow[];
}

/** In any language, the grade's heading comes again in brackets: "Grade" and "Last modified (grade)". */
function gradeColumns(headings: string[]): { grade: number; gradedAt: number } | undefined {
  const keys = headings.map((heading) => heading.normalize('NFKC').toLowerCase());
  for (const [grade, key] of keys.entries()) {
    const gradedAt = keys.findIndex((other, index) => index > grade + 1 && other.endsWith(`(${key})`));
    if (grade > 1 && gradedAt !== -1) return { grade, gradedAt };
  }
  return undefined;
}

export async function readWorksheet(bytes: Buffer): Promise<Worksheet> {
  const { header, rows } = await readTable(bytes, {
    matches: (cells) => gradeColumns(cells) !== undefined,
    guess: () => undefined,
    explainMissing: () =>
      'This is not a grading worksheet: it has no columns such as "Grade" and "Last modified (grade)". ' +
      'In Moodle, switch on "Offline grading worksheet" in the assignment, and choose "Download grading worksheet".',
  });
  const { grade, gradedAt } = gradeColumns(header.cells)!;
  const problems: string[] = [];
  const read = rows.map(({ number, cells }): WorksheetRow => {
    const [identifier = '', name = ''] = cells;
    const participant = /\d+$/.exec(identifier)?.[0] ?? '';
    const written = cells[grade + 1] ?? '';
    if (!participant)
      problems.push(`Row ${number} does not start with an identifier such as "Participant 12".`);
    else if (!/^\d+([.,]\d+)?$/.test(written))
      problems.push(`Row ${number} has no maximum grade after its grade. A scale cannot be filled in.`);
    return {
      identifier,
      participant,
      name,
      email: cells.slice(1, grade).find(isAddress),
      grade: cells[grade] ?? '',
      maximum: Number(written.replace(',', '.')),
      usesComma: written.includes(','),
      gradedAt: cells[gradedAt] ?? '',
    };
  });
  refuseIfAny(problems, 'Nothing was filled in.');
  const [identifier = '', name = ''] = header.cells;
  return {
    headings: { identifier, name, grade: header.cells[grade]!, gradedAt: header.cells[gradedAt]! },
    rows: read,
  };
}
