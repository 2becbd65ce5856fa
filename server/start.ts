import { createSetupLink } from './accounts/first-admin.ts';
import { publishBundledExercises } from './exercises/publish-bundled.ts';
import { createApp } from './http/app.ts';
import { listen } from './http/listen.ts';
import { runWorker } from './queue/worker.ts';
import { routes } from './routes.ts';
import { openServices, type Services } from './services.ts';
import type { Settings } from './settings.ts';
import { readSiteSetting, writeSiteSetting } from './site-settings.ts';

export interface RunningServer {
  url: string;
  /** The one-time link that creates the administrator, while there is none. */
  setupUrl: string | undefined;
  services: Services;
  /** Answers the requests under way, finishes the jobs in hand, and closes everything. */
  stop(): Promise<void>;
}

export interface StartOptions {
  /** False leaves the queue to `treegrade worker`. */
  worker?: boolean;
  /** Runs once the exercises are published, before any request is taken. */
  prepare?: (services: Services) => Promise<void>;
}

/** Commands that print a link read it. */
async function rememberAddress({ store }: Services, url: string): Promise<void> {
  if ((await readSiteSetting(store.read, 'address')) === url) return;
  await store.write((tx) => writeSiteSetting(tx, 'address', url));
}

export async function startServer(
  settings: Settings,
  { worker = true, prepare }: StartOptions = {},
): Promise<RunningServer> {
  const stopping = new AbortController();
  const services = await openServices(settings, stopping.signal);
  const endings: (() => Promise<void>)[] = [];
  async function stop(): Promise<void> {
    stopping.abort();
    await Promise.all(endings.map((end) => end()));
    await services.close();
  }

  try {
    await Promise.all([services.grader.warm(), publishBundledExercises(services.store)]);
    const working = worker ? runWorker(services) : Promise.resolve();
    endings.push(() => working);
    await prepare?.(services);
    const setupPath = await createSetupLink(services.store);
    const listener = await listen(createApp(services, routes), settings);
    endings.push(() => listener.drain());
    const siteUrl = settings.publicUrl ?? listener.url;
    await rememberAddress(services, siteUrl).catch((err: unknown) => {
      services.log.warn({ err }, 'the address could not be stored');
    });
    return { url: listener.url, setupUrl: setupPath && siteUrl + setupPath, services, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
