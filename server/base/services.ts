import { Grader } from '../../grader/parent/grader.ts';
import type { Coordination } from './coordination/coordination.ts';
import { openCoordination } from './coordination/open-coordination.ts';
import { openLog, type Log } from './log.ts';
import { createMetrics, type Metrics } from './metrics.ts';
import type { Settings } from './settings.ts';
import { openStore } from './store/open-store.ts';
import type { Store } from './store/store.ts';
import { VersionCache } from './store/version-cache.ts';

/** The parts that one process shares between its requests and jobs. */
export interface Services extends Coordination {
  settings: Settings;
  store: Store;
  grader: Grader;
  versions: VersionCache;
  log: Log;
  metrics: Metrics;
  /** Aborted when the process begins to stop. Whatever waits or runs for long should end then. */
  stopping: AbortSignal;
}

export async function openServices(
  settings: Settings,
  stopping = new AbortController().signal,
): Promise<Services> {
  const log = openLog(settings.logLevel);
  const store = await openStore(settings.database);
  const coordination = await openCoordination(settings.database, store, log).catch(async (error: unknown) => {
    await store.close();
    throw error;
  });
  const grader = new Grader({
    keepsOneForScores: true,
    jobs: settings.jobs,
    onFault: (err) => log.error({ err }, 'the grader failed'),
  });
  return {
    ...coordination,
    settings,
    store,
    grader,
    versions: new VersionCache(store.read),
    log,
    metrics: createMetrics(coordination.queue, grader),
    stopping,
    async close() {
      await grader.close();
      await coordination.close();
      await store.close();
    },
  };
}
