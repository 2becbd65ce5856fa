import { isUtf8 } from 'node:buffer';
import { namesSomebodyElse } from './address-column.ts';
import { isAddress, splitAddress } from './address.ts';
import { holdsOnlyKeys } from './columns.ts';
import { isFilled, tableLimits, type GuessedHeader, type Row } from './tables/table.ts';

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
const holdsAddress = (cell: string): boolean => isAddress(splitAddress(cell).address);

/** Turns a mail's line of recipients into a column. Two addresses could be a student's and a parent's. */
export function recipientsAsColumn(bytes: Buffer): Buffer {
  const line = bytes.length <= tableLimits.fileBytes && isUtf8(bytes) ? bytes.toString().trim() : '';
  if (/[\r\n]/.test(line)) return bytes;
  const recipients = filled(line.split(line.includes(';') ? ';' : ',').map((each) => each.trim()));
  if (recipients.length < 3 || !recipients.every(holdsAddress)) return bytes;
  return Buffer.from(recipients.map((each) => `"${each.replaceAll('"', '""')}"`).join('\n'));
}

/** What a student's cells must be, where only one reading is likely. */
function headingsFor(cells: string[]): string[] | undefined {
  if (filled(cells).length === 1) return cells.map((cell) => cell && 'Email');
  const words = cells.filter((cell) => /^\p{L}[\p{L}\p{M} ,.'’-]+$/u.test(cell));
  const isHalved = words.length === 2 && !/[ ,]/.test(words[0] ?? '');
  const names = isHalved ? ['First name', 'Last name'] : ['Name'];
  const headings = cells.map((cell) => {
    if (cell === '') return '';
    if (isAddress(cell)) return 'Email';
    if (/^[a-z]{0,3}\d+$/i.test(cell) && cell.length > 3) return 'Student ID';
    return words.includes(cell) ? names.shift() : undefined;
  });
  const known = headings.filter((heading) => heading !== undefined);
  const isClear = known.length === cells.length && new Set(filled(known)).size === filled(known).length;
  return isClear && known.includes('Email') ? known : undefined;
}

/** For a list with no column of names, or with no header at all. */
export function guessHeader<R extends Row>(openingRows: R[]): GuessedHeader<R> | undefined {
  // A line is also offered split by the wrong separator, where `Pupil,Email` is one heading.
  const nameless = openingRows.find(({ cells }) => holdsOnlyKeys(cells) && !/[,;]/.test(cells.join(' ')));
  if (nameless) return { row: nameless, notices: [] };

  const first = openingRows.find((row) => row.cells.some(holdsAddress));
  const headings = first && headingsFor(first.cells);
  if (!first || !headings) return undefined;
  // Anything above but a title is a header that is not understood, and may say whose addresses these are.
  const above = openingRows.filter((row) => row.number < first.number && isFilled(row));
  if (above.some(({ cells }) => filled(cells).length > 1 || cells.some(namesSomebodyElse))) return undefined;

  const columns = headings.flatMap((heading, index) =>
    heading ? `column ${index + 1} as "${heading}"` : [],
  );
  const notice = `There is no header, so the list was read from row ${first.number}, with ${columns.join(', ')}.`;
  return { row: first, headings, notices: [notice] };
}
