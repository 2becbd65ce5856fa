import { isAddress } from './address.ts';
import type { Row, Table } from './tables/table.ts';

const MOST_NAMED = 5;

/** Stems that are found anywhere in a heading, and short words that must stand alone. */
const otherStems =
  /parent|guardian|mother|father|spouse|emergency|advis[eo]r|tutor|teacher|instructor|professor|lecturer|supervisor|mentor|counsell?or|coach|manager|sponsor|employer|partner|assistant|grader|marker|observer|eltern|erziehung|betreuer|lehrer|dozent|tuteur|responsable|enseignant|padre|madre|profesor|apoderado/;
const otherWords = /\b(ta|mum|mom|dad|kin|carer|family(?! ?name)|pere|mere|mutter|vater)s?\b/;

const ownWords = new Set(
  `e mail mails email emails emailaddress emailid id address addresses adres adresse mailadresse direccion courriel correo electronico de du del l s of
  student students etudiant estudiante alumno school university uni college campus institution institutional
  official primary preferred main personal private home work user login account your`.split(/\s+/),
);

function wordsOf(heading: string): string[] {
  const spaced = heading
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z]+/g) ?? [];
}

export function namesSomebodyElse(heading: string): boolean {
  const text = wordsOf(heading).join(' ');
  return otherStems.test(text) || otherWords.test(text);
}

export function mentionsMail(heading: string): boolean {
  return !heading.includes('@') && /mail|courriel|correo/i.test(heading);
}

/** Such as "Student E-mail (school)": nothing in it could mean another person. */
export function isOwnAddress(heading: string): boolean {
  return mentionsMail(heading) && wordsOf(heading).every((word) => ownWords.has(word));
}

export function isOthersAddress(heading: string): boolean {
  return mentionsMail(heading) && namesSomebodyElse(heading);
}

export function describeOthersAddress(heading: string): string {
  return `"${heading}" seems to be somebody else's address, and is not used. If it is the student's own, head it "Email".`;
}

/** A contact may be the student or not, so it raises a doubt but rules no column out. */
function mayBeAnother(heading: string): boolean {
  return namesSomebodyElse(heading) || /contact|kontakt/i.test(heading);
}

function addressesIn(cell = ''): string[] {
  return cell.includes('@')
    ? cell
        .toLowerCase()
        .split(/[\s,;<>()":]+/)
        .filter(isAddress)
    : [];
}

/** Headings cannot be relied on, so this goes by the cells: the columns with an address other than the one taken. */
function rivalsOf(taken: number[], rows: Row[]): number[] {
  const rivals = new Set<number>();
  for (const { cells } of rows) {
    const own = taken.flatMap((index) => addressesIn(cells[index]))[0];
    cells.forEach((cell, index) => {
      if (addressesIn(cell).some((address) => address !== own)) rivals.add(index);
    });
  }
  return [...rivals].sort((a, b) => a - b);
}

/** Says where the students' addresses come from, if there is any doubt. `login` stands in for an empty `email`. */
export function noticesOfAddresses(
  { header, rows }: Table,
  { email, login }: { email?: number; login?: number },
): string[] {
  const headings = header.cells;
  const named = (index: number): string =>
    headings[index] ? `"${headings[index].slice(0, 60)}"` : `column ${index + 1}`;
  const written = ({ cells }: Row): string => (email === undefined ? '' : (cells[email] ?? ''));
  const usesLogin =
    login !== undefined && rows.some((row) => !written(row) && isAddress(row.cells[login] ?? ''));
  const taken = [
    ...(email !== undefined && rows.some(written) ? [email] : []),
    ...(usesLogin ? [login] : []),
  ];
  const rivals = rivalsOf(taken, rows).filter((index) => !taken.includes(index));
  const [first, second] = taken;
  if (first === undefined) {
    return rivals
      .slice(0, MOST_NAMED)
      .map((index) =>
        isOthersAddress(headings[index] ?? '')
          ? describeOthersAddress(headings[index]!)
          : `The addresses in ${named(index)} are not used. If they are the students' own, head it "Email".`,
      );
  }

  const person = /student/i.test(headings[first] ?? '')
    ? -1
    : headings.slice(0, first).findLastIndex((heading) => mayBeAnother(heading) && !mentionsMail(heading));
  const doubts = [
    person >= 0 && !rivals.includes(person) ? `, which follows ${named(person)}` : '',
    second === undefined ? '' : `, or from ${named(second)} where that is empty`,
    rivals.length > 0 ? `, not from ${rivals.slice(0, MOST_NAMED).map(named).join(' or ')}` : '',
  ].join('');
  if (!doubts && (first === login || isOwnAddress(headings[first] ?? ''))) return [];
  const advice = "Check that they are the students' own, since the invitations go there.";
  return [`The addresses are taken from ${named(first)}${doubts}. ${advice}`];
}
