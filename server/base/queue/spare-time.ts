import { setTimeout as sleep } from 'node:timers/promises';

const busyShare = 0.6;
const windowMs = 100;
/** So that the work is slowed down, and never starved. */
const mostPauses = 10;

/** Gives a function that resolves once this process has time to spare: at once, unless its event loop is busy. */
export function waitingForSpareTime(stopping: AbortSignal): () => Promise<void> {
  let mark = performance.eventLoopUtilization();
  return async () => {
    for (let pause = 0; pause < mostPauses && !stopping.aborted; pause++) {
      const { active, idle, utilization } = performance.eventLoopUtilization(mark);
      if (active + idle < windowMs) return;
      mark = performance.eventLoopUtilization();
      if (utilization < busyShare) return;
      await sleep(windowMs + 1);
    }
  };
}
