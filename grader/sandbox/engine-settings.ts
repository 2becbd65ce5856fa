import { setFlagsFromString } from 'node:v8';

/**
 * Suits V8 to isolates that live for a few milliseconds. It is done after the process has started, since other
 * flags at the start would void the cached code of Node's own modules.
 */
export function tuneEngine(): void {
  for (const flag of [
    // The runtime's cached code then holds all its functions.
    '--no-lazy',
    // Optimising costs more than it saves on a usual submission. A long one still gets there.
    '--no-baseline-batch-compilation',
    '--invocation-count-for-maglev=5000',
    '--no-maglev-inlining',
    '--invocation-count-for-turbofan=40000',
    '--invocation-count-for-osr=6000',
  ]) {
    setFlagsFromString(flag);
  }
}
