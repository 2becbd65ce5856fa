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

/** How the caller knows its table from titles, notes and other sheets. */
export interface HeaderRule {
  matches(cells: string[]): boolean;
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

export function isFilled(row: Row): boolean {
  return row.cells.some((cell) => cell !== '');
}
