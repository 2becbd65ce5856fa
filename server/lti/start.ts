import { Alarm } from '../base/alarm.ts';
import type { Services } from '../base/services.ts';
import { platformTopic } from './names.ts';

const pollMs = 15_000;

/** Keeps platforms up to date until the process begins to stop. The code for that is loaded once there is one. */
export async function servePlatforms(services: Services): Promise<void> {
  const { store, signals, stopping } = services;
  const alarm = new Alarm();
  signals.listen(platformTopic, alarm.ring);
  stopping.addEventListener('abort', alarm.ring);
  while (!stopping.aborted) {
    // A database that is away is reported by those who need it.
    if (await store.read.ltiPlatform.count().catch(() => 0))
      return (await import('./worker.ts')).runPlatformWorker(services);
    await alarm.sleep(pollMs);
  }
}
