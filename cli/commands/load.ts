import { formatJson } from '../../grader/parent/reports/json.ts';
import { printableLine } from '../../grader/parent/reports/printable.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import type { Reader, Row } from '../../server/base/store/store.ts';
import { readTime } from '../../server/calendar/fields.ts';
import { listAssignments } from '../../server/coursework/assignment.ts';
import { loadWork, openWork, requireTarget } from '../../server/loading/load.ts';
import { describeCounts, type LoadReport } from '../../server/loading/report.ts';
import { findCourse } from '../../server/membership/seats.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withServices } from '../with-services.ts';

interface Options {
  exercise?: string;
  match?: string[];
  handedIn?: string;
  dryRun?: true;
  format: 'text' | 'json';
  data?: string;
}

async function findAssignmentId(db: Reader, course: Row.Course, name: string): Promise<number> {
  const all = await listAssignments(db, course);
  const [found, rival] = all.filter(
    ({ id, title }) => String(id) === name || title.toLowerCase() === name.toLowerCase(),
  );
  if (found && !rival) return found.id;
  const choices = all.map(({ id, title }) => `${id} (${title})`).join(', ') || 'none yet';
  throw new InputError(`"${name}" does not name one assignment of ${course.code}. It has ${choices}.`);
}

function parseMatch(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 1)
    throw new InputError(`--match needs NAME=STUDENT, such as ada-l=ada@example.edu, and not "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}

function asText({ works, without, counts, dryRun }: LoadReport): string {
  const lines = [
    ...works.map(({ action, file, why, member, matchedBy, daysLate }) => {
      const late = daysLate > 0 ? `; days late: ${daysLate}` : '';
      return `${action}  ${file}  ${why ?? `→ ${member}, by ${matchedBy}${late}`}`;
    }),
    ...(without.length > 0 ? [`With no work here: ${without.join('; ')}.`] : []),
    `${dryRun ? 'Would load' : 'Loaded'}: ${describeCounts(counts)}.`,
  ];
  return `${lines.map(printableLine).join('\n')}\n`;
}

export function run(code: string, assignment: string, path: string, options: Options): Promise<ExitStatus> {
  const { exercise, match = [], handedIn = null, dryRun = false, format, data } = options;
  const matches = Object.fromEntries(match.map(parseMatch));
  return withServices({ data }, async (services) => {
    const db = services.store.read;
    const course = await findCourse(db, code);
    if (!course) throw new InputError(`There is no course ${code}.`);
    const acting = { course, user: null };
    const destination = { assignmentId: await findAssignmentId(db, course, assignment), exercise };
    const handedInAt = readTime('--handed-in', handedIn, course.timeZone);
    const found = await openWork(services, await requireTarget(db, acting, destination), path);
    const report = await loadWork(services, acting, destination, found, { dryRun, matches, handedInAt });

    for (const notice of report.notices) console.error(printableLine(notice));
    process.stdout.write(format === 'json' ? formatJson(report) : asText(report));
    if (!dryRun && report.counts.load > 0)
      console.error('The server or a worker grades them, now or when it is next started.');
    return exitStatus.ok;
  });
}
