import { nameKey, type Identity, type LmsColumns } from '../membership/identity.ts';
import { identityKeys, keysOf, type RosterEntry } from './entry.ts';
import { refuseIfAny } from './row-problems.ts';

/** A student's place that an earlier import or invitation made. */
export interface Place extends Identity {
  id: number;
  lmsColumns: LmsColumns;
  removed: boolean;
}

export interface PlannedStudent extends RosterEntry {
  action: 'add' | 'update' | 'restore' | 'keep';
  placeId: number | null;
  changes: { field: keyof Identity; from: string | null; to: string | null }[];
}

export interface ImportPlan {
  students: PlannedStudent[];
  /** In the course but not in the file. An import removes nobody, since a file may hold just one section. */
  absent: Place[];
  notices: string[];
}

export interface CourseBefore {
  places: Place[];
  staff: Identity[];
  /** Accounts that came by the join code. Anyone can register any address, so these never match a row. */
  joinedEmails: string[];
}

const fields = ['name', 'email', 'studentId', 'section', 'login', 'canvasId'] as const;

export function planImport(entries: RosterEntry[], course: CourseBefore): ImportPlan {
  const byKey = new Map(course.places.flatMap((place) => keysOf(place).map(({ value }) => [value, place])));
  const byName = Map.groupBy(course.places, (place) => nameKey(place.name));
  const staffKeys = new Set(course.staff.flatMap(keysOf).map(({ value }) => value));
  const joined = new Set(course.joinedEmails);
  const matchedRows = new Map<Place, number>();
  const students: PlannedStudent[] = [];
  const notices: string[] = [];
  const problems: string[] = [];

  for (const entry of entries) {
    const row = `Row ${entry.row}`;
    if (keysOf(entry).some(({ key, value }) => key !== 'studentId' && staffKeys.has(value))) {
      notices.push(`${row}: ${entry.name} is on the course's staff, and was skipped.`);
      continue;
    }
    const namesakes = byName.get(nameKey(entry.name)) ?? [];
    const place = findPlace(entry, byKey, namesakes);
    if (typeof place === 'string') {
      problems.push(`${row}: ${place}.`);
    } else if (place && matchedRows.has(place)) {
      problems.push(
        `Rows ${matchedRows.get(place)} and ${entry.row} both match ${place.name} in the course.`,
      );
    } else if (place) {
      matchedRows.set(place, entry.row);
      students.push(planUpdate(place, entry));
    } else {
      students.push({ ...entry, action: 'add', placeId: null, changes: [] });
      if (namesakes.length > 0)
        notices.push(`${row}: the course has another ${entry.name}. This adds a second.`);
      if (entry.email && joined.has(entry.email)) {
        notices.push(
          `${row}: someone has joined by code as ${entry.email}. ` +
            'If that is this student, match the two under People.',
        );
      }
    }
  }

  refuseIfAny(problems);
  return {
    students,
    notices,
    absent: course.places.filter((place) => !place.removed && !matchedRows.has(place)),
  };
}

/** The entry's place, nothing for a new student, or why it is ambiguous. */
function findPlace(
  entry: RosterEntry,
  byKey: Map<string, Place>,
  namesakes: Place[],
): Place | string | undefined {
  const matches = keysOf(entry).flatMap(({ key, value }) => {
    const place = byKey.get(value);
    return place ? [{ key, place }] : [];
  });
  const [first] = matches;
  if (!first) return namesakes.find((place) => isLoginOf(place, entry) || isLoginOf(entry, place));

  const other = matches.find(({ place }) => place !== first.place);
  if (other) {
    return (
      `the ${identityKeys[first.key]} belongs to ${first.place.name}, ` +
      `but the ${identityKeys[other.key]} belongs to ${other.place.name}`
    );
  }
  // An "ID" column may be mere row numbers, which must not hand one student's work to another.
  const { place } = first;
  const sharesMore = namesakes.includes(place) || isLoginOf(place, entry) || isLoginOf(entry, place);
  if (first.key === 'studentId' && !sharesMore) {
    return `the student ID ${entry.studentId} belongs to ${place.name}, whose name, address and login are not in this row`;
  }
  return place;
}

/** Links a row from Canvas or Blackboard, which has a login alone, with one that has an address alone. */
function isLoginOf(withLogin: Identity, withEmail: Identity): boolean {
  return !withLogin.email && withLogin.login?.toLowerCase() === (withEmail.email?.split('@')[0] ?? '');
}

/** An empty cell erases nothing, since each system's file knows only some of the fields. */
function planUpdate(place: Place, entry: RosterEntry): PlannedStudent {
  const emailIsGuess =
    entry.email === entry.login?.toLowerCase() && place.email !== place.login?.toLowerCase();
  const lostZeros = place.studentId?.replace(/^0+/, '') === entry.studentId;
  const merged: RosterEntry = {
    row: entry.row,
    // In a list of addresses alone, the address stands in for the name.
    name: entry.name === entry.email ? place.name : entry.name,
    email: emailIsGuess ? (place.email ?? entry.email) : (entry.email ?? place.email),
    studentId: lostZeros ? place.studentId : (entry.studentId ?? place.studentId),
    section: entry.section ?? place.section,
    login: entry.login ?? place.login,
    canvasId: entry.canvasId ?? place.canvasId,
    lmsColumns: { ...place.lmsColumns, ...entry.lmsColumns },
  };
  const changes = fields
    .filter((field) => merged[field] !== place[field])
    .map((field) => ({ field, from: place[field], to: merged[field] }));
  const same = changes.length === 0 && JSON.stringify(merged.lmsColumns) === JSON.stringify(place.lmsColumns);
  return {
    ...merged,
    placeId: place.id,
    changes,
    action: place.removed ? 'restore' : same ? 'keep' : 'update',
  };
}
