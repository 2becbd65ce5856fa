import { InputError } from '../../grader/shared/input-error.ts';
import { closing } from '../../server/base/closing.ts';
import { openCoordination } from '../../server/base/coordination/open-coordination.ts';
import { openLog } from '../../server/base/log.ts';
import { findCourse } from '../../server/membership/seats.ts';
import { describeCounts, importRoster, type ImportReport } from '../../server/roster/import-roster.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { readTableFile } from '../read-table-file.ts';
import { withStore } from '../with-store.ts';

function formatReport({ students, absent, counts, dryRun }: ImportReport): string {
  const lines = students.map(({ action, name, email, login, studentId, section, changes }) =>
    [
      action.padEnd(7),
      name,
      email ?? login,
      studentId,
      section,
      ...changes.map(({ field, from }) => from && `(${field} was ${from})`),
    ]
      .filter(Boolean)
      .join('  '),
  );
  if (absent.length > 0)
    lines.push(`Not in the file, and kept: ${absent.map(({ name }) => name).join('; ')}.`);
  return [...lines, `${dryRun ? 'Would import' : 'Imported'}: ${describeCounts(counts)}.`].join('\n');
}

export async function run(
  code: string,
  path: string,
  options: { dryRun?: boolean; format: 'text' | 'json'; data?: string },
): Promise<ExitStatus> {
  const file = await readTableFile(path);
  return withStore(options, async (store, { database }) => {
    const course = await findCourse(store.read, code);
    if (!course) throw new InputError(`There is no course ${code}. Create it with \`treegrade course add\`.`);
    const report = await closing(openCoordination(database, store, openLog('warn')), ({ queue }) =>
      importRoster({ store, queue }, { course, user: null }, file, { dryRun: options.dryRun ?? false }),
    );
    for (const notice of report.notices) console.error(notice);
    console.log(options.format === 'json' ? JSON.stringify(report, null, 2) : formatReport(report));
    if (!report.dryRun && report.counts.add > 0) {
      console.error("Download or mail the students' invitation links on the course's People page.");
    }
    return exitStatus.ok;
  });
}
