import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../../grader/input-error.ts';
import { decodeText } from './decode-text.ts';
import { cleanCell, isFilled, tableLimits, type HeaderRule, type Row, type Table } from './table.ts';

const delimiters = [',', ';', '\t'];

export function readDelimited(bytes: Buffer, rule: HeaderRule): Table {
  const { text, notices } = decodeText(bytes);
  const lines = text.trimEnd().split(/\r\n|\r|\n/, 10 * tableLimits.rows);
  if (lines.length === 10 * tableLimits.rows) {
    throw new InputError(`The file has more than ${tableLimits.rows} rows.`);
  }

  const guesses = lines.slice(0, tableLimits.rowsAboveHeader + 1).flatMap(splitEveryWay);
  const found = guesses.find((guess) => rule.matches(guess.cells));
  if (!found) throw new InputError(rule.explainMissing(guesses));

  const records = parseRecords(lines.slice(found.number - 1).join('\n'), found.delimiter, found.number);
  const [header = found, ...rows] = records
    .map((cells, index) => ({ number: found.number + index, cells: cells.map(cleanCell) }))
    .filter(isFilled);
  const overlong = rows.find((row) => row.cells.slice(header.cells.length).some((cell) => cell !== ''));
  if (overlong) {
    throw new InputError(
      `Row ${overlong.number} has ${overlong.cells.length} cells, but the header has ${header.cells.length}. ` +
        `Put quotes round any text that contains ${JSON.stringify(found.delimiter)}.`,
    );
  }
  return { header, rows, notices };
}

/** The separator is whichever makes a header of a line. The likeliest comes first. */
function splitEveryWay(line: string, index: number): (Row & { delimiter: string })[] {
  return delimiters
    .map((delimiter) => ({
      delimiter,
      number: index + 1,
      cells: line.split(delimiter, tableLimits.columns).map((cell) => cleanCell(cell.replaceAll('"', ''))),
    }))
    .sort((a, b) => b.cells.length - a.cells.length);
}

function parseRecords(text: string, delimiter: string, firstRow: number): string[][] {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, trim: true };
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }

  // People type quotes inside names. Reading such a file a line at a time keeps a stray one from swallowing rows.
  return text.split('\n').map((line, index) => {
    try {
      return parse(line, { ...options, trim: false, ltrim: true, relax_quotes: true })[0] ?? [];
    } catch {
      throw new InputError(`Row ${firstRow + index} has a quotation mark that is never closed.`);
    }
  });
}
