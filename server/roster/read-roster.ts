import { InputError } from '../../grader/shared/input-error.ts';
import { nameKey } from '../membership/identity.ts';
import { explainMissingHeader, findColumns, isHeader, type Columns, type RosterForm } from './columns.ts';
import { identityKeys, keysOf, toEntry, type Cells, type RosterEntry } from './entry.ts';
import { guessHeader, recipientsAsColumn } from './guess-header.ts';
import { refuseIfAny } from './row-problems.ts';
import { readTable } from './tables/read-table.ts';
import type { Row } from './tables/table.ts';

export interface Roster {
  form: RosterForm;
  entries: RosterEntry[];
  notices: string[];
}

export async function readRoster(bytes: Buffer): Promise<Roster> {
  const table = await readTable(recipientsAsColumn(bytes), {
    matches: isHeader,
    guess: guessHeader,
    explainMissing: explainMissingHeader,
  });
  const columns = findColumns(table);
  const notices = [...table.notices, ...columns.notices];
  const problems: string[] = [];
  const entries: RosterEntry[] = [];

  for (const row of table.rows) {
    const cells = cellsOf(row, columns);
    if (columns.form === 'canvas' && isCanvasFiller(cells)) continue;
    const entry = toEntry(row.number, cells, columns.form);
    if (isPreviewUser(cells) || isRemark(row, cells, table.header))
      notices.push(`Row ${row.number} is not a student, and was skipped.`);
    else if (typeof entry === 'string') problems.push(`Row ${row.number}: ${entry}.`);
    else entries.push(entry);
  }

  const distinct = mergeRepeats(entries, notices, problems);
  refuseIfAny(problems);
  if (distinct.length === 0) {
    throw new InputError(`There are no students under the header in row ${table.header.number}.`);
  }
  return { form: columns.form, entries: distinct, notices };
}

function cellsOf(row: Row, { at }: Columns): Cells {
  return Object.fromEntries(Object.entries(at).map(([field, index]) => [field, row.cells[index] ?? '']));
}

/** The rows of posting policies and points under the header, and the student that Canvas makes for previews. */
function isCanvasFiller({ name, firstName, lastName, canvasId }: Cells): boolean {
  const label = (name ?? `${lastName ?? ''} ${firstName ?? ''}`).trim();
  if (nameKey(label) === 'student test') return true;
  return !canvasId && /^(|points possible|manual posting|muted)$/i.test(label);
}

/** Blackboard makes one for each instructor who looks at the course as a student. */
function isPreviewUser({ login = '' }: Cells): boolean {
  return /_previewuser$/i.test(login);
}

/** A row with nothing in our columns, a total, a comment, or the header again where two lists were joined. */
function isRemark(row: Row, cells: Cells, header: Row): boolean {
  if (Object.values(cells).every((cell) => cell === '')) return true;
  if (row.cells.join().toLowerCase() === header.cells.join().toLowerCase()) return true;
  const opening = row.cells.find((cell) => cell !== '') ?? '';
  return (
    /^(# .*|`{3}\w*|(grand )?totals?\b.*|(sum|count|(overall )?average):?)$/i.test(opening) &&
    !row.cells.some((cell) => cell.includes('@')) &&
    !cells.login
  );
}

/** A student may be listed once for each section. Two different students may share nothing that identifies them. */
function mergeRepeats(entries: RosterEntry[], notices: string[], problems: string[]): RosterEntry[] {
  const seen = new Map<string, RosterEntry>();
  return entries.filter((entry) => {
    const keys = keysOf(entry);
    const shared = keys.find(({ value }) => seen.has(value));
    const first = shared && seen.get(shared.value);
    if (!first) {
      for (const { value } of keys) seen.set(value, entry);
      return true;
    }

    const rows = `Rows ${first.row} and ${entry.row}`;
    if (nameKey(first.name) === nameKey(entry.name) && keys.every(({ value }) => seen.get(value) === first)) {
      const sections = new Set([...(first.section?.split(', ') ?? []), entry.section].filter(Boolean));
      first.section = [...sections].join(', ') || null;
      notices.push(`${rows} are both ${entry.name}, who is counted once.`);
    } else {
      problems.push(
        `${rows} have the same ${identityKeys[shared.key]}, ${entry[shared.key]}, but differ otherwise.`,
      );
    }
    return false;
  });
}
