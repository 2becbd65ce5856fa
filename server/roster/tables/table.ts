import { stripVTControlCharacters } from 'node:util';

const MiB = 1024 * 1024;

export const tableLimits = {
  fileBytes: 10 * MiB,
  unzippedBytes: 40 * MiB,
  rows: 10_000,
  columns: 2000,
  cells: 1_000_000,
  lineLength: 50_000,
  /** Titles and export details may stand above the header. */
  rowsAboveHeader: 50,
} as const;

export const tooManyCells = `The file has more than ${tableLimits.cells} cells. Remove the columns of grades.`;

export interface Row {
  /** As a spreadsheet shows it, counted from 1. */
  number: number;
  cells: string[];
}

export interface Table {
  header: Row;
  /** The rows under the header that are not empty. */
  rows: Row[];
  notices: string[];
}

export interface GuessedHeader<R extends Row> {
  row: R;
  /** Given when `row` is no header, but the first of the rows that these describe. */
  headings?: string[];
  notices: string[];
}

/** How the caller knows its table from titles, notes and other sheets. */
export interface HeaderRule {
  matches(cells: string[]): boolean;
  /** Asked only when no row matches. */
  guess<R extends Row>(openingRows: R[]): GuessedHeader<R> | undefined;
  /** Why none of a file's opening rows is the header. */
  explainMissing(openingRows: Row[]): string;
}

/** One line of composed text, without what copying and exporting leave in a cell unseen. */
export function cleanCell(text: string): string {
  // Most of a gradebook's cells are numbers or empty.
  if (/^[\w.-]*$/.test(text)) return text;
  return (
    stripVTControlCharacters(text)
      .normalize('NFC')
      .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      // Two ways in which exports keep a spreadsheet from reading text as a number or a formula.
      .replace(/^="([^"]*)"$/, '$1')
      .replace(/^'(?=[=+\-@]|\d+$)/, '')
  );
}

export function findHeader<R extends Row>(openingRows: R[], rule: HeaderRule): GuessedHeader<R> | undefined {
  const row = openingRows.find(({ cells }) => rule.matches(cells));
  return row ? { row, notices: [] } : rule.guess(openingRows);
}

/** `rows` start at the row that was found. */
export function tableFrom({ row, headings, notices }: GuessedHeader<Row>, rows: Row[]): Table {
  if (headings) return { header: { number: row.number, cells: headings }, rows, notices };
  return { header: rows[0] ?? row, rows: rows.slice(1), notices };
}

export function isFilled(row: Row): boolean {
  return row.cells.some((cell) => cell !== '');
}
