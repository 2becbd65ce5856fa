import type { ExerciseVersion } from '../shared/exercise-version.ts';
import { placer, lineIn } from '../shared/project/text.ts';
import { TRY_OUT_STOPPED } from '../shared/protocol/orders.ts';
import { execute } from './execution/execute.ts';
import type { Lane } from './execution/pool.ts';
import { loadingOnly } from './execution/suite.ts';
import { explainHalt } from './judge/halt-message.ts';

/** Runs a source's try-out code, in an isolate of its own. Gives what it printed, and why it stopped if it did. */
export async function tryOutOutput(lane: Lane, version: ExerciseVersion, text: string): Promise<string> {
  const { halt, output } = (await execute(lane, text, loadingOnly(version))).groups[0]!;
  if (!halt || halt.verdict === 'missing-function') return output;
  const { message, location } = explainHalt(halt, version.signature);
  const where = location ? ` Line ${lineIn(placer(text)(location))}:` : '';
  // Ahead of the rest, since an endless loop may have filled the output.
  const notice = `${TRY_OUT_STOPPED}${where} ${message}\n`;
  return output.length > 1000 ? notice + output : output + notice;
}
