import { openServices, type Services } from './base/services.ts';
import type { Settings } from './base/settings.ts';
import { publishBundledExercises } from './exercises/publish-bundled.ts';

export interface Running {
  services: Services;
  /** Answers the requests under way, finishes the jobs in hand, and closes everything. */
  stop(): Promise<void>;
}

/** Names something that `stop` must call and wait for before it closes the store and the sandboxes. */
type BeforeClosing = (end: () => Promise<void>) => void;

/** The start and the end that a server and a worker share. If `begin` fails, everything is closed again. */
export async function startProcess<Started>(
  settings: Settings,
  begin: (services: Services, beforeClosing: BeforeClosing) => Promise<Started>,
): Promise<Running & Started> {
  const stopping = new AbortController();
  const services = await openServices(settings, stopping.signal);
  const endings: (() => Promise<void>)[] = [];

  async function stop(): Promise<void> {
    stopping.abort();
    await Promise.all(endings.map((end) => end()));
    await services.close();
    services.log.info('stopped');
  }

  try {
    await Promise.all([services.grader.warm(), publishBundledExercises(services.store)]);
    const started = await begin(services, (end) => endings.push(end));
    services.log.info({ database: settings.database.dialect, jobs: services.grader.jobs }, 'started');
    return { ...started, services, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
