import { chooseFile, type Wanted } from '../source/choose-file.ts';
import {
  blackboardParser,
  gradescopeParser,
  parseCanvasName,
  parseMoodleName,
  type NameParser,
} from './download-names.ts';
import { holdsCode, isSource, nameOf, type ListedFile } from '../source/listed-file.ts';
import { currentUploads, underOwnName, type Upload, type Uploads } from './uploads.ts';

/** A folder's files as one system would have named them. */
interface Reading {
  students: Uploads[];
  rest: ListedFile[];
}

const isLoose = ({ parts }: ListedFile): boolean => parts.length === 1;
const handedInCode = (uploads: Uploads): boolean => uploads.some(({ file }) => holdsCode(file));

function readAs(files: ListedFile[], parse: NameParser, mayBeNamed = (_: ListedFile) => true): Reading {
  const students = new Map<string, Uploads>();
  const rest: ListedFile[] = [];
  for (const file of files) {
    const name = mayBeNamed(file) ? parse(file.parts[0] ?? '') : undefined;
    const uploads = name && students.get(name.key);
    if (!name) rest.push(file);
    else if (uploads) uploads.push({ file, name });
    else students.set(name.key, [{ file, name }]);
  }
  return { students: [...students.values()], rest };
}

/** Names that nobody makes by chance are believed, unless all the code is elsewhere. */
function accountsForCode({ students, rest }: Reading): boolean {
  return students.some(handedInCode) || !rest.some(holdsCode);
}

function hasRepeats(values: unknown[]): boolean {
  return new Set(values).size < values.length;
}

/** In `lab_3_100234_ada.ts` and its like, what stands in the place of Canvas's student is a whole class. */
function isCrowd(uploads: Uploads, isAlone: boolean, wanted: Wanted): boolean {
  const code = uploads.filter(({ file }) => holdsCode(file));
  const hasSmallNumber = Number(uploads[0].name.author.studentId) < 100;
  if (isAlone && code.length > 1 && hasSmallNumber) return true;
  if (isAlone && hasRepeats(code.map(({ name }) => name.ownName))) return true;
  const choice = chooseFile(currentUploads(uploads, wanted, () => {}).map(underOwnName), wanted);
  return 'problem' in choice && choice.several;
}

/** Any name with two numbers in it looks like Canvas's, so the folder as a whole must bear that out. */
function isFromCanvas({ students, rest }: Reading, wanted: Wanted): boolean {
  const attached = (uploads: Upload[]): number[] => uploads.flatMap(({ name }) => name.attachment || []);
  if (students.some((uploads) => hasRepeats(attached(uploads)))) return false;
  const authors = students.map(([{ name }]) => name.author);
  if (hasRepeats(authors.flatMap(({ studentId }) => studentId ?? []))) return false;

  const names = new Set(authors.map(({ student }) => student)).size;
  if (!students.some(handedInCode)) return names > 1 && !rest.some(holdsCode);
  const strays = rest.filter(isSource);
  const others = strays.filter(isLoose).length + Number(!strays.every(isLoose));
  if (students.length < others + Number(students.length === 1)) return false;
  const crowds = students.filter((uploads) => isCrowd(uploads, students.length === 1, wanted));
  return crowds.length <= students.length / 2;
}

/** Takes out of a folder's files, student by student, those of each system that its names as a whole point to. */
export function recognise(files: ListedFile[], wanted: Wanted): Reading {
  const found: Reading = { students: [], rest: files };
  function take(reading: Reading, isBorneOut: (reading: Reading) => boolean): void {
    if (reading.students.length === 0 || !isBorneOut(reading)) return;
    found.students.push(...reading.students);
    found.rest = reading.rest;
  }

  const loose = files.filter(isLoose);
  const submitters = loose.find((file) => file.submitters)?.submitters;
  if (submitters) {
    const unlisted = files.filter((file) => !(isLoose(file) && file.submitters));
    take(readAs(unlisted, gradescopeParser(submitters)), accountsForCode);
  }
  take(readAs(found.rest, parseMoodleName), accountsForCode);
  take(readAs(found.rest, blackboardParser(loose.map(nameOf)), isLoose), accountsForCode);
  take(readAs(found.rest, parseCanvasName, isLoose), (reading) => isFromCanvas(reading, wanted));
  return found;
}
