import { setImmediate as nextTurn } from 'node:timers/promises';

const longestTurnMs = 6;

let turnBegan: number | undefined;

/** Await it in long work that never waits for anything. It lets other requests in once this turn has been long. */
export function giveOthersATurn(): Promise<void> | undefined {
  if (turnBegan !== undefined) return performance.now() - turnBegan > longestTurnMs ? nextTurn() : undefined;
  turnBegan = performance.now();
  setImmediate(() => (turnBegan = undefined));
  return undefined;
}
