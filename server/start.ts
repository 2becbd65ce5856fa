import { createSetupLink } from './accounts/first-admin.ts';
import { createApp } from './base/http/app.ts';
import { listen } from './base/http/listen.ts';
import type { Services } from './base/services.ts';
import type { Settings } from './base/settings.ts';
import { readSiteSetting, writeSiteSetting } from './base/site-settings.ts';
import { startProcess, type Running } from './lifetime.ts';
import { servePlatforms } from './lti/start.ts';
import { routes } from './routes.ts';
import { sections } from './sections.ts';
import { runWorker } from './submissions/worker.ts';

export interface RunningServer extends Running {
  url: string;
  /** The one-time link that creates the administrator, while there is none. */
  setupUrl: string | undefined;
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

export function startServer(
  settings: Settings,
  { worker = true, prepare }: StartOptions = {},
): Promise<RunningServer> {
  return startProcess(settings, async (services, beforeClosing) => {
    const working = worker ? [runWorker(services), servePlatforms(services)] : [];
    for (const each of working) beforeClosing(() => each);
    await prepare?.(services);
    const setupPath = await createSetupLink(services.store);
    const listener = await listen(createApp(services, routes, sections), settings);
    beforeClosing(() => listener.drain());
    const siteUrl = settings.publicUrl ?? listener.url;
    await rememberAddress(services, siteUrl).catch((err: unknown) => {
      services.log.warn({ err }, 'the address could not be stored');
    });
    return { url: listener.url, setupUrl: setupPath && siteUrl + setupPath };
  });
}
