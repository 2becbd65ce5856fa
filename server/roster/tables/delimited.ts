import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../../grader/shared/input-error.ts';
import { decodeText } from './decode-text.ts';
import {
  cleanCell,
  findHeader,
  isFilled,
  tableFrom,
  tableLimits,
  tooManyCells,
  type HeaderRule,
  type Row,
  type Table,
} from './table.ts';

const delimiters = [',', ';', '\t'];

export function readDelimited(bytes: Buffer, rule: HeaderRule): Table {
  const { text, notices } = decodeText(bytes);
  const lines = splitLines(text);
  const guesses = lines.slice(0, tableLimits.rowsAboveHeader + 1).flatMap(splitEveryWay);
  const found = findHeader(guesses, rule);
  if (!found) throw new InputError(rule.explainMissing(guesses));

  const { number, delimiter } = found.row;
  const records = parseRecords(lines.slice(number - 1).join('\n'), delimiter, number)
    .map((cells, index) => ({ number: number + index, cells: cells.map(cleanCell) }))
    .filter(isFilled);
  const table = tableFrom(found, records);
  const { header, rows } = table;
  const overlong = rows.find((row) => row.cells.slice(header.cells.length).some((cell) => cell !== ''));
  if (overlong) {
    throw new InputError(
      `Row ${overlong.number} has ${overlong.cells.length} cells, but ${found.headings ? `row ${number}` : 'the header'} has ${header.cells.length}. ` +
        `Put quotes round any text that contains ${JSON.stringify(delimiter)}.`,
    );
  }
  return { header, rows, notices: [...notices, ...table.notices] };
}

/** Refuses what would keep the parser busy for long. Rows are counted exactly later, once empty ones are gone. */
function splitLines(text: string): string[] {
  const mostLines = 3 * tableLimits.rows;
  const lines = text
    .replace(/^[,;\t ]+$/gm, '')
    .trimEnd()
    .split(/\r\n|\r|\n/, mostLines);
  if (lines.length === mostLines) throw new InputError(`The file has more than ${tableLimits.rows} rows.`);
  let cells = 0;
  for (const [index, line] of lines.entries()) {
    if (line.length > tableLimits.lineLength) {
      throw new InputError(`Row ${index + 1} is longer than ${tableLimits.lineLength} characters.`);
    }
    cells += line.split(/[,;\t]/).length;
    if (cells > tableLimits.cells) throw new InputError(tooManyCells);
  }
  return lines;
}

/** The separator is whichever makes a header of a line. The likeliest comes first. */
function splitEveryWay(line: string, index: number): (Row & { delimiter: string })[] {
  return delimiters
    .map((delimiter) => {
      const cells = parseLine(line, delimiter) ?? line.split(delimiter);
      return { delimiter, number: index + 1, cells: cells.slice(0, tableLimits.columns).map(cleanCell) };
    })
    .sort((a, b) => b.cells.length - a.cells.length);
}

function parseRecords(text: string, delimiter: string, firstRow: number): string[][] {
  try {
    return parse(text, { delimiter, record_delimiter: '\n', relax_column_count: true, trim: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }

  // People type quotes inside names. Reading such a file a line at a time keeps a stray one from swallowing rows.
  return text.split('\n').map((line, index) => {
    const cells = parseLine(line, delimiter);
    if (!cells) throw new InputError(`Row ${firstRow + index} has a quotation mark that is never closed.`);
    return cells;
  });
}

function parseLine(line: string, delimiter: string): string[] | undefined {
  try {
    return parse(line, { delimiter, ltrim: true, relax_quotes: true })[0] ?? [];
  } catch {
    return undefined;
  }
}
