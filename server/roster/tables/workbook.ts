import { finished } from 'node:stream/promises';
import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import yauzl from 'yauzl';
import { InputError } from '../../../grader/shared/input-error.ts';
import { cleanCell, isFilled, tableLimits, type HeaderRule, type Row, type Table } from './table.ts';

export async function readWorkbook(bytes: Buffer, rule: HeaderRule): Promise<Table> {
  const workbook = await openWorkbook(bytes);
  const sheets = workbook.SheetNames.filter((_, index) => !workbook.Workbook?.Sheets?.[index]?.Hidden).map(
    (name) => {
      const rows = rowsOf(workbook.Sheets[name] ?? {});
      const opening = rows.slice(0, tableLimits.rowsAboveHeader + 1);
      return { name, rows, opening, headerAt: opening.findIndex((row) => rule.matches(row.cells)) };
    },
  );

  const tables = sheets.filter(({ headerAt }) => headerAt >= 0);
  const filled = tables.filter(({ rows, headerAt }) => rows.length > headerAt + 1);
  if (filled.length > 1) {
    const names = filled.map(({ name }) => `"${name}"`).join(', ');
    throw new InputError(`The sheets ${names} each hold a list. Save one sheet at a time, and import each.`);
  }
  const sheet = filled[0] ?? tables[0];
  const [header, ...rows] = sheet?.rows.slice(sheet.headerAt) ?? [];
  if (!header) throw new InputError(rule.explainMissing(sheets.flatMap(({ opening }) => opening)));
  return { header, rows, notices: [] };
}

async function openWorkbook(bytes: Buffer): Promise<WorkBook> {
  try {
    await checkUnzippedSize(bytes);
    return read(bytes, { cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The file is damaged, or is not a workbook. Save the list again as .xlsx or CSV.', {
      cause: error,
    });
  }
}

/** The workbook reader unzips everything into memory, so first see that the stated sizes are small and true. */
async function checkUnzippedSize(bytes: Buffer): Promise<void> {
  const zip = await yauzl.fromBufferPromise(bytes);
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize;
    if (size > tableLimits.unzippedBytes || zip.entryCount > 1000) {
      throw new InputError(
        `The workbook unzips to more than ${tableLimits.unzippedBytes / 2 ** 20} MiB or 1000 parts. ` +
          'Save the class list alone, as CSV.',
      );
    }
    await finished((await zip.openReadStreamPromise(entry)).resume());
  }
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
