import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../grader/shared/input-error.ts';

function refusing(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new InputError(`Cannot write the report to ${file}: ${(error as Error).message}`);
  }
}

/** Standard output, or the file of `--out`. A file that can't be written is refused now, before the work is done. */
export function reportDestination(file: string | undefined): (report: string) => void {
  if (file === undefined) return (report) => void process.stdout.write(report);
  refusing(file, () => {
    if (/\.([cm]?[jt]s|zip)$/i.test(file)) throw new Error('that name is for a submission, not a report.');
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder.');
    mkdirSync(dirname(file), { recursive: true });
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  });
  return (report) => refusing(file, () => writeFileSync(file, report));
}
