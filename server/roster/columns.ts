import { InputError } from '../../grader/shared/input-error.ts';
import {
  describeOthersAddress,
  isOthersAddress,
  isOwnAddress,
  noticesOfAddresses,
} from './address-column.ts';
import type { Row, Table } from './tables/table.ts';

export type RosterForm = 'plain' | 'canvas' | 'moodle' | 'blackboard';

const moodleEmail = /^(emailaddress|emailadresse|adressedecourriel|direcciondecorreo(electronico)?)$/;
const moodleId = /^(idnumber|idnummer|numerodidentification|numerodeid)$/;

type Pattern = { test(key: string, heading: string): boolean };

/** For each field, its headings without case, accents, spaces or punctuation. An earlier pattern wins. */
const headings = {
  name: [
    /^(full|student|students|display)name$|^(nomcomplet|nombrecompleto|vollstandigername)$/,
    /^(name|names|nom|nombre|naam|(name)?last(name)?first(name)?)$/,
    /^student$/,
  ],
  firstName: [/^(student)?(first|given|fore)names?$|^(first|fname|vorname|prenom|voornaam)$/],
  lastName: [
    /^(student)?(last|family|sur)names?$|^(last|lname|nachname|nomdefamille|apellidos?|achternaam)$/,
  ],
  email: [
    /^e?mail(address|addresses|adresse|adres|id|s)?$|^((adressede)?courriel|(direccionde)?correo(electronico)?|adresse(e?mail|electronique))$/,
    /^(student|school|university|campus|institution(al)?|primary|preferred|user|work)email(address)?$/,
    {
      test: (key, heading) =>
        isOwnAddress(heading) && /student|school|uni|campus|college|institution/.test(key),
    },
    { test: (_, heading) => isOwnAddress(heading) },
    { test: (key, heading) => /^email|email(address)?$/.test(key) && !isOthersAddress(heading) },
  ],
  studentId: [
    /^sisuserid$/,
    /^(student(id|idnumber|number|no|nr)|idnumber|sid|matrikel(nummer|nr))$/,
    moodleId,
    /^(numero(d?etudiant|deestudiante)|matricula|matricule)$/,
    /^id$/,
  ],
  section: [/^(class|course|lab)?sections?(name)?$/, /^(groups?|gruppen?|groupes?|grupos?)$/],
  login: [
    /^sisloginid$/,
    /^(username|login|loginid|netid)$/,
    /^(anmeldename|benutzername|nomdutilisateur|nombredeusuario)$/,
  ],
  canvasId: [],
  integrationId: [/^integrationid$/],
  rootAccount: [/^rootaccount$/],
} satisfies Record<string, Pattern[]>;

const canvasHeadings: Record<Field, Pattern[]> = {
  ...headings,
  email: headings.email.slice(0, 1),
  studentId: [/^sisuserid$/],
  canvasId: [/^id$/],
};

export type Field = keyof typeof headings;

export interface Columns {
  form: RosterForm;
  at: Partial<Record<Field, number>>;
  notices: string[];
}

function keyOf(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

function candidates(cells: string[]): { form: RosterForm; found: Map<Field, number[]> } {
  // An address such as ann@example.email is data, whatever it ends in.
  const keys = cells.map((cell) => (cell.includes('@') ? '' : keyOf(cell)));
  const has = (key: string): boolean => keys.includes(key);
  // Canvas leaves the SIS columns out for a teacher who may not see them.
  const bare = keys.slice(0, 3).join() === 'student,id,section' && !keys.some((key) => /^e?mail/.test(key));
  const canvas = has('id') && (has('sisloginid') || has('sisuserid') || bare);
  const found = new Map<Field, number[]>();
  for (const [field, patterns] of Object.entries(canvas ? canvasHeadings : headings) as [
    Field,
    Pattern[],
  ][]) {
    const best = patterns
      .map((pattern) => keys.flatMap((key, index) => (pattern.test(key, cells[index] ?? '') ? [index] : [])))
      .find((indexes) => indexes.length > 0);
    if (best) found.set(field, best);
  }
  if (canvas) return { form: 'canvas', found };
  if (keys.some((key) => moodleEmail.test(key)) && keys.some((key) => moodleId.test(key))) {
    // There, Spanish "Nombre" and French "Nom" are each half of the name.
    if (has('nombre') && found.has('lastName')) found.set('firstName', [keys.indexOf('nombre')]);
    if (has('nom') && found.has('firstName')) found.set('lastName', [keys.indexOf('nom')]);
    if (found.has('lastName')) return { form: 'moodle', found };
  }
  return { form: has('username') && found.has('lastName') ? 'blackboard' : 'plain', found };
}

function headerParts(cells: string[]): { name: boolean; key: boolean } {
  const { form, found } = candidates(cells);
  return {
    name: found.has('name') || (found.has('firstName') && found.has('lastName')),
    key: form === 'canvas' || found.has('email') || found.has('login'),
  };
}

export function isHeader(cells: string[]): boolean {
  const { name, key } = headerParts(cells);
  return name && key;
}

/** A header with addresses, and with no column that could hold names under a heading that is not known. */
export function holdsOnlyKeys(cells: string[]): boolean {
  const { found } = candidates(cells);
  const known = (['email', 'studentId', 'section', 'login'] as const).flatMap(
    (field) => found.get(field) ?? [],
  );
  return (
    found.has('email') &&
    cells.every((cell, index) => cell === '' || known.includes(index) || isOthersAddress(cell))
  );
}

export function explainMissingHeader(openingRows: Row[]): string {
  for (const row of openingRows) {
    const { name, key } = headerParts(row.cells);
    const others = row.cells.find(isOthersAddress);
    if (others && !key)
      return `Row ${row.number} has no e-mail column for the students. ${describeOthersAddress(others)}`;
    if (name) return `Row ${row.number} has no e-mail column. ${listHeadings(row)} Add one headed "Email".`;
    if (key) {
      return (
        `Row ${row.number} has no name column. ${listHeadings(row)} ` +
        'Add one headed "Name", or two headed "First name" and "Last name".'
      );
    }
  }
  const first = openingRows.find((row) => row.cells.some((cell) => cell !== ''));
  return first
    ? `Row ${first.number} is not a header, and none follows. Put a row such as "Name,Email" above the students.`
    : 'The file is empty.';
}

function listHeadings(row: Row): string {
  const shown = row.cells.filter((cell) => cell !== '').slice(0, 8);
  return `Its columns are ${shown.map((cell) => `"${cell.slice(0, 40)}"`).join(', ')}.`;
}

export function findColumns(table: Table): Columns {
  const { header, rows } = table;
  const { form, found } = candidates(header.cells);
  const at: Columns['at'] = {};
  for (const [field, indexes] of found) {
    const [first = indexes[0], ...others] = indexes.filter((index) => rows.some((row) => row.cells[index]));
    if (first === undefined) continue;
    for (const other of others) {
      const differing = rows.find(
        (row) => row.cells[first]?.toLowerCase() !== row.cells[other]?.toLowerCase(),
      );
      if (differing) {
        throw new InputError(
          `Row ${header.number} has both "${header.cells[first]}" (column ${first + 1}) and ` +
            `"${header.cells[other]}" (column ${other + 1}), which differ in row ${differing.number}. Remove one.`,
        );
      }
    }
    at[field] = first;
  }
  return { form, at, notices: noticesOfAddresses(table, at) };
}
