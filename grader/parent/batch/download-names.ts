/** Whose work a submission is, as far as the names of its files and folders tell. */
export interface Author {
  /** A folder's name, a full name, Canvas's `lastfirst` or Blackboard's username. Null for a file on its own. */
  student: string | null;
  /** Canvas's user ID, or the student ID in Treegrade's own download. */
  studentId?: string;
  /** Canvas or Treegrade marked the submission as late. */
  late?: true;
}

/** What a name in a download says. */
export interface DownloadName {
  /** The same for all the files of one student. */
  key: string;
  author: Author;
  /** The name that the student gave the file; empty for a folder that the system made. */
  ownName: string;
  /** Canvas's ID of the uploaded file, which grows with time. */
  attachment?: number;
  /** The time of Blackboard's attempt, which sorts as text. */
  attempt?: string;
}

export type NameParser = (name: string) => DownloadName | undefined;

const moodle = /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)(?:_(.*))?$/;
// A student who typed text or a link in place of a file has `text.html` or `link.html`.
const canvas = /^(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_|(?=(?:text|link)\.html$))(.+)$/;
const anonymousCanvas = /^(LATE_)?(anon_[A-Za-z\d]+)_(?:(\d+)_|(?=(?:text|link)\.html$))(.+)$/;
// Phones and backups write a day and a time where Canvas has its two IDs.
const dayAndTime = /^20\d\d(0[1-9]|1[0-2])[0-3]\d_[0-2]\d[0-5]\d[0-5]\d$/;
const blackboard = /^(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$/;

export function parseMoodleName(name: string): DownloadName | undefined {
  const [, student, number, ownName = ''] = moodle.exec(name) ?? [];
  if (student === undefined) return undefined;
  return { key: `${student}_${number}`, author: { student: student.normalize() }, ownName };
}

function parseAnonymousName(name: string): DownloadName | undefined {
  const [, late, student, attachment, ownName] = anonymousCanvas.exec(name) ?? [];
  if (student === undefined || ownName === undefined) return undefined;
  const author: Author = { student, ...(late && { late: true }) };
  return { key: student, author, ownName, attachment: Number(attachment ?? 0) };
}

export function parseCanvasName(name: string): DownloadName | undefined {
  const anonymous = parseAnonymousName(name);
  if (anonymous) return anonymous;
  const [, student, late, studentId, attachment, ownName] = canvas.exec(name) ?? [];
  if (student === undefined || ownName === undefined) return undefined;
  if (dayAndTime.test(`${studentId}_${attachment}`) || blackboard.test(name)) return undefined;
  return {
    key: `${student}_${studentId}`,
    author: { student: student.normalize(), studentId, ...(late && { late: true }) },
    ownName,
    attachment: Number(attachment ?? 0),
  };
}

/** Both the assignment's title and a username may hold underscores, so the title is what all the names share. */
export function blackboardParser(names: string[]): NameParser {
  const openings = names.flatMap((name) => blackboard.exec(name)?.[1] ?? []).map((text) => text.split('_'));
  const titleLength = (openings[0] ?? []).findIndex((word, index) =>
    openings.some((words) => words[index] !== word || words.length === index + 1),
  );
  return (name) => {
    const [, key, attempt, ownName = 'the receipt'] = blackboard.exec(name) ?? [];
    if (key === undefined) return undefined;
    const student = key.split('_').slice(titleLength).join('_').normalize();
    return { key, author: { student }, ownName, attempt };
  };
}

export function gradescopeParser(submitters: Map<string, string>): NameParser {
  return (name) =>
    /^submission_\d+$/.test(name)
      ? { key: name, author: { student: submitters.get(name) ?? name }, ownName: '' }
      : undefined;
}

/** Canvas adds `-1`, `-2`… to the name of a file that is handed in again. */
export function withoutResubmissionSuffix(name: string): string {
  return name.replace(/-\d+(?=\.\w+$)/, '');
}
