import { mix } from '../../shared/mix.ts';

/** Code is compared by its runs: each stretch of this many tokens. */
export const RUN_LENGTH = 12;

/** In the place of a run that is left out. */
export const IGNORED = -1;

/** The hash of the run that starts at each token. A name counts only by where in the run it last stood. */
export function runsOf(codes: number[]): Int32Array {
  const lastSeen = new Map<number, number>();
  const distances = codes.map((code, at) => {
    const distance = at - (lastSeen.get(code) ?? -RUN_LENGTH);
    if (code < 0) lastSeen.set(code, at);
    return distance;
  });
  return new Int32Array(Math.max(0, codes.length - RUN_LENGTH + 1)).map((_, start) => {
    let hash = 1;
    for (let at = start; at < start + RUN_LENGTH; at++) {
      const name = distances[at]! <= at - start ? -1 - distances[at]! : -1;
      hash = mix(hash, codes[at]! > 0 ? codes[at]! : name);
    }
    return hash;
  });
}

/** A student's runs less the starter's, and how many of their tokens lie in none of the starter's runs. */
export function ownRunsOf(codes: number[], starter: Set<number>): { runs: Int32Array; tokens: number } {
  const runs = runsOf(codes);
  const isGiven = new Uint8Array(codes.length);
  runs.forEach((run, start) => starter.has(run) && isGiven.fill(1, start, start + RUN_LENGTH));
  const isAllGiven = (start: number): boolean =>
    isGiven[start] === 1 && !isGiven.subarray(start, start + RUN_LENGTH).includes(0);
  return {
    runs: runs.map((run, start) => (isAllGiven(start) ? IGNORED : run)),
    tokens: isGiven.reduce((own, given) => own - given, codes.length),
  };
}
