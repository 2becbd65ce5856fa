/** Whose work a submission is, as far as the names of its files and folders tell. */
export interface Author {
  /** A folder's name, Moodle's full name or Canvas's `lastfirst`. Null for a file on its own. */
  student: string | null;
  /** Canvas's user ID. */
  studentId?: string;
  /** Canvas marked the submission as late. */
  late?: true;
}

/** What a name in a Canvas or Moodle download says. */
export interface DownloadName {
  /** The same for all the files of one student. */
  key: string;
  author: Author;
  /** The name that the student gave the file; empty for a Moodle folder. */
  ownName: string;
  /** Canvas's ID of the uploaded file, which grows with time. */
  attachment?: number;
}

const moodle = /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)(?:_(.*))?$/;
// A student who typed text or a link in place of a file has `text.html` or `link.html`.
const canvas = /^(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_|(?=(?:text|link)\.html$))(.+)$/;

export function parseMoodleName(name: string): DownloadName | undefined {
  const [, student, number, ownName = ''] = moodle.exec(name) ?? [];
  if (student === undefined) return undefined;
  return { key: `${student}_${number}`, author: { student: student.normalize() }, ownName };
}

export function parseCanvasName(name: string): DownloadName | undefined {
  const [, student, late, studentId, attachment, ownName] = canvas.exec(name) ?? [];
  if (student === undefined || ownName === undefined) return undefined;
  return {
    key: `${student}_${studentId}`,
    author: { student: student.normalize(), studentId, ...(late && { late: true }) },
    ownName,
    attachment: Number(attachment ?? 0),
  };
}

/** Canvas adds `-1`, `-2`… to the name of a file that is handed in again. */
export function withoutResubmissionSuffix(name: string): string {
  return name.replace(/-\d+(?=\.\w+$)/, '');
}
