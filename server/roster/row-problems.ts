import { InputError } from '../../grader/shared/input-error.ts';

const shown = 10;

/** Names every bad row at once, so that a file is mended in one go. */
export function refuseIfAny(problems: string[], outcome = 'Nothing was imported.'): void {
  if (problems.length === 0) return;
  const more = problems.length > shown ? [`And ${problems.length - shown} more.`] : [];
  throw new InputError(`${[...problems.slice(0, shown), ...more].join('\n')} ${outcome}`);
}
