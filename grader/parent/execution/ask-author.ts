import type { ExerciseSource } from '../../shared/exercise-version.ts';
import type { AuthorRequest } from '../../shared/protocol/author-requests.ts';
import type { SandboxEvent } from '../../shared/protocol/jobs.ts';
import type { Location } from '../../shared/result.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { useProcess, type Lane } from './pool.ts';
import { SandboxFault } from './process.ts';

const CPU_MILLISECONDS = 10_000;
const FILE = 'exercise.ts';

const troubles: Record<string, string> = {
  'step-limit': 'This code did not finish within its steps. Does it loop for ever?',
  'depth-limit': 'This code recursed too deeply.',
  'memory-limit': "The exercise's code used too much memory.",
  'out-of-memory': "The exercise's code used too much memory.",
  'out-of-time': `The exercise's code ran for more than ${CPU_MILLISECONDS / 1000} seconds.`,
  crashed: "The exercise's code crashed the compiler. Is it nested very deeply?",
};

/** Runs `exercise.ts` in a sandbox and puts one request to it. The reply is untrusted. Throws ExerciseError. */
export function askAuthor(
  lane: Lane,
  { slug, files }: ExerciseSource,
  request: AuthorRequest,
): Promise<unknown> {
  const { series } = lane;
  const refuse = (message: string, location?: Location): never => {
    throw new ExerciseError(slug, { file: FILE, line: location?.line ?? 1, message });
  };
  return useProcess(lane, async (process) => {
    let last: SandboxEvent | undefined;
    const job = { kind: 'author', source: files[FILE]!, request: JSON.stringify(request), series } as const;
    const ending = await process.perform(job, CPU_MILLISECONDS, (event) => (last = event));
    if (last?.type === 'reply') return (JSON.parse(last.text) as unknown[])[0];
    if (last?.type === 'compile-error') refuse(last.message, last.location);
    if (last?.type === 'stopped')
      refuse(troubles[last.stop.verdict] ?? last.stop.message, last.stop.location);
    if (ending === 'done' || (ending === 'crashed' && last))
      throw new SandboxFault('A sandbox process gave no reply.');
    return refuse(troubles[ending]!);
  });
}
