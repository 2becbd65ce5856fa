import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from '../base/queue/queue.ts';

const workBetweenLooksMs = 200;
const longestPauseMs = 2000;
const pollMs = 25;

/**
 * Gives a function to await between pieces of work. It pauses while new submissions wait for their scores, which
 * frees the cores for them even when another process grades them. A pause is bounded, so a regrade always advances.
 */
export function givingWayTo(queue: Pick<Queue, 'depth'>): () => Promise<void> {
  let nextLookAt = 0;
  /** A depth that stayed put for a whole pause: no worker is running, and waiting helps nobody. */
  let stalledDepth = 0;

  return async () => {
    if (performance.now() < nextLookAt) return;
    const giveUpAt = performance.now() + longestPauseMs;
    const first = await queue.depth('grade');
    let depth = first;
    while (depth > 0 && depth !== stalledDepth && performance.now() < giveUpAt) {
      await sleep(pollMs);
      depth = await queue.depth('grade');
    }
    stalledDepth = depth === first ? depth : 0;
    nextLookAt = performance.now() + workBetweenLooksMs;
  };
}
