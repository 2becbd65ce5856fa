import type { ExitStatus } from './exit-status.ts';

/** A commander action that loads its command only when called. `run` gets the arguments, then the options. */
export function lazyAction<Args extends unknown[]>(
  load: () => Promise<{ run: (...args: Args) => ExitStatus | Promise<ExitStatus> }>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    const { run } = await load();
    process.exitCode = await run(...args);
  };
}
