import { InputError } from '../../../grader/shared/input-error.ts';
import { readDelimited } from './delimited.ts';
import { tableLimits, type HeaderRule, type Table } from './table.ts';

const zipMark = '504b0304';
const oldOfficeMark = 'd0cf11e0';

/** Goes by content, never by the file's name: Blackboard calls its text files `.xls`. */
export async function readTable(bytes: Buffer, rule: HeaderRule): Promise<Table> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  if (bytes.length > tableLimits.fileBytes) {
    throw new InputError(`The file is larger than ${tableLimits.fileBytes / 2 ** 20} MiB.`);
  }
  const mark = bytes.toString('hex', 0, 4);
  if (mark === oldOfficeMark) {
    throw new InputError(
      'The file is an Excel 97-2003 workbook, or has a password. Save it as .xlsx or CSV, without one.',
    );
  }

  const read = mark === zipMark ? (await import('./workbook.ts')).readWorkbook : readDelimited;
  const table = await read(bytes, rule);
  if (table.rows.length > tableLimits.rows) {
    throw new InputError(`The file has more than ${tableLimits.rows} rows.`);
  }
  return table;
}
