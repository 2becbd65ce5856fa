import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | null | undefined;

/**
 * A table for spreadsheets. The byte-order mark makes Excel show accents, and text that would start a formula
 * gains an apostrophe. Pass numbers as numbers, so that a negative one stays a number.
 */
export function formatCsv(rows: CsvCell[][]): string {
  return stringify(rows, {
    bom: true,
    escape_formulas: true,
    record_delimiter: 'windows',
    // Many spreadsheets also split at semicolons and tabs, which could put `=` at the start of a cell.
    quoted_match: /[;\t\r\n]/,
  });
}
