import { nameKey, type Identity, type LmsColumns } from '../membership/identity.ts';
import { isAddress, splitAddress } from './address.ts';
import type { Field, RosterForm } from './columns.ts';

export interface RosterEntry extends Identity {
  row: number;
  lmsColumns: LmsColumns;
}

export type Cells = Partial<Record<Field, string>>;

/** The fields that tell one student from another, with their names in a message. */
export const identityKeys = {
  canvasId: 'Canvas ID',
  email: 'e-mail address',
  login: 'login',
  studentId: 'student ID',
} as const;

export type IdentityKey = keyof typeof identityKeys;

export function keysOf(identity: Identity): { key: IdentityKey; value: string }[] {
  return (Object.keys(identityKeys) as IdentityKey[]).flatMap((key) => {
    const value = identity[key];
    return value ? [{ key, value: `${key} ${value.toLowerCase()}` }] : [];
  });
}

const longestCell = 254;

/** A student, or what is wrong with the row. */
export function toEntry(row: number, cells: Cells, form: RosterForm): RosterEntry | string {
  const long = Object.values(cells).find((cell) => cell.length > longestCell);
  if (long) return `"${long.slice(0, 30)}…" is longer than ${longestCell} characters`;
  const { name: nameInAddress, address: written } = splitAddress(cells.email);
  const listsNames = (cells.name ?? cells.lastName) !== undefined;
  const name = listsNames ? nameOf(cells, form) : nameInAddress || written.toLowerCase();
  if (!name) return `the ${listsNames ? 'name' : 'e-mail address'} is missing`;

  if (written && !isAddress(written)) return `"${written}" is not an e-mail address`;
  if (form === 'canvas' && !cells.canvasId) return `${name} has no ID`;
  if (form !== 'canvas' && !written && !cells.login) {
    return `${name} has no ${cells.email === undefined ? 'username' : 'e-mail address'}`;
  }
  for (const id of [cells.studentId, cells.canvasId]) {
    if (id && /^\d([.,]\d+)?e\+\d+$/i.test(id)) {
      return `a spreadsheet has rounded the ID to ${id}; format that column as text and fill it in again`;
    }
    if (id && /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|#+)$/.test(id))
      return `the ID is a spreadsheet error, ${id}`;
  }

  const email = written || (cells.login && isAddress(cells.login) ? cells.login : null);
  return {
    row,
    name,
    email: email?.toLowerCase() ?? null,
    studentId: idOf(cells.studentId),
    section: cells.section || null,
    login: cells.login || null,
    canvasId: idOf(cells.canvasId),
    lmsColumns: lmsColumnsOf(cells, form, written),
  };
}

/** A script that took IDs for numbers writes 101 as 101.0. */
function idOf(cell = ''): string | null {
  return cell.replace(/^(\d+)\.0$/, '$1') || null;
}

function nameOf({ name, firstName, lastName }: Cells, form: RosterForm): string {
  if (firstName !== undefined && lastName !== undefined)
    return `${firstName} ${lastName}`.trim() || (name ?? '');
  if (!name) return '';
  if (form === 'canvas') return name.replace(/^([^,]+), ?([^,]+)/, '$2 $1');
  // Beside "Surname" or "Vorname", a column headed "Name" may hold just the other half.
  const words = nameKey(name).split(' ');
  const lacks = (part: string): boolean =>
    !nameKey(part)
      .split(' ')
      .every((word) => words.includes(word));
  if (lastName && lacks(lastName)) return `${name} ${lastName}`;
  return firstName && lacks(firstName) ? `${firstName} ${name}` : name;
}

function lmsColumnsOf(cells: Cells, form: RosterForm, email: string): LmsColumns {
  const kept = {
    'First name': cells.firstName,
    'Last name': cells.lastName,
    // Moodle's import matches addresses in their exact case.
    'Email address': form === 'moodle' ? email : undefined,
    ...(form === 'canvas' && {
      Student: cells.name ?? [cells.lastName, cells.firstName].filter(Boolean).join(', '),
      'SIS User ID': cells.studentId && idOf(cells.studentId),
      'SIS Login ID': cells.login,
      'Integration ID': cells.integrationId,
      'Root Account': cells.rootAccount,
      Section: cells.section,
    }),
  };
  return Object.fromEntries(Object.entries(kept).filter(([, cell]) => cell !== undefined)) as LmsColumns;
}
