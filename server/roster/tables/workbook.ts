import type { Readable } from 'node:stream';
import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import yauzl from 'yauzl';
import { InputError } from '../../../grader/shared/input-error.ts';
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

export async function readWorkbook(bytes: Buffer, rule: HeaderRule): Promise<Table> {
  const workbook = await openWorkbook(bytes);
  const sheets = workbook.SheetNames.filter((_, index) => !workbook.Workbook?.Sheets?.[index]?.Hidden).map(
    (name) => {
      const rows = rowsOf(workbook.Sheets[name] ?? {});
      const opening = rows.slice(0, tableLimits.rowsAboveHeader + 1);
      return { name, rows, opening };
    },
  );

  const headed = sheets.filter(({ opening }) => opening.some((row) => rule.matches(row.cells)));
  const tables = (headed.length > 0 ? headed : sheets).flatMap(({ name, rows, opening }) => {
    const found = findHeader(opening, rule);
    return found ? { name, table: tableFrom(found, rows.slice(rows.indexOf(found.row))) } : [];
  });
  const filled = tables.filter(({ table }) => table.rows.length > 0);
  if (filled.length > 1) {
    const names = filled.map(({ name }) => `"${name}"`).join(', ');
    throw new InputError(`The sheets ${names} each hold a list. Save one sheet at a time, and import each.`);
  }
  const sheet = filled[0] ?? tables[0];
  if (!sheet) throw new InputError(rule.explainMissing(sheets.flatMap(({ opening }) => opening)));
  return sheet.table;
}

async function openWorkbook(bytes: Buffer): Promise<WorkBook> {
  try {
    await checkLimits(bytes);
    return read(bytes, { cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The file is damaged, or is not a workbook. Save the list again as .xlsx or CSV.', {
      cause: error,
    });
  }
}

/** The workbook reader takes everything in at one go, so first see that the sizes are small and true, and the cells few. */
async function checkLimits(bytes: Buffer): Promise<void> {
  const zip = await yauzl.fromBufferPromise(bytes);
  let size = 0;
  let cells = 0;
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize;
    if (size > tableLimits.unzippedBytes || zip.entryCount > 1000) {
      throw new InputError(
        `The workbook unzips to more than ${tableLimits.unzippedBytes / 2 ** 20} MiB or 1000 parts. ` +
          'Save the class list alone, as CSV.',
      );
    }
    cells += await countCells(await zip.openReadStreamPromise(entry));
    if (cells > tableLimits.cells) throw new InputError(tooManyCells);
  }
}

/** By their closing tags, which an empty cell lacks. */
async function countCells(part: Readable): Promise<number> {
  let count = 0;
  let unfinished = '';
  for await (const chunk of part.setEncoding('latin1') as AsyncIterable<string>) {
    const text = unfinished + chunk;
    count += text.match(/<\/(\w{1,20}:)?(c|table-cell)>/g)?.length ?? 0;
    unfinished = /<[^<>]*$/.exec(text.slice(-40))?.[0] ?? '';
  }
  return count;
}

/** Walks the cells that exist: a sheet's stated range can be a million rows of nothing. */
function rowsOf(sheet: WorkSheet): Row[] {
  const rows = new Map<number, string[]>();
  for (const [address, cell] of Object.entries(sheet) as [string, CellObject][]) {
    if (address.startsWith('!')) continue;
    const { r, c } = utils.decode_cell(address);
    if (c >= tableLimits.columns) continue;
    const cells = rows.get(r) ?? [];
    cells[c] = cleanCell(textOf(cell));
    rows.set(r, cells);
    if (rows.size > 2 * tableLimits.rows) {
      throw new InputError(`The file has more than ${tableLimits.rows} rows.`);
    }
  }
  return [...rows]
    .sort(([a], [b]) => a - b)
    .map(([index, cells]) => ({ number: index + 1, cells: Array.from(cells, (cell) => cell ?? '') }))
    .filter(isFilled);
}

/** A number reads as it is shown where a format pads it with zeros, and otherwise with all its digits. */
function textOf(cell: CellObject): string {
  const padded = typeof cell.z === 'string' && /00/.test(cell.z) && !/[.,E%]/.test(cell.z);
  return cell.t === 'n' && !padded ? String(cell.v ?? '') : (cell.w ?? String(cell.v ?? ''));
}
