import { createApp } from './base/http/app.ts';
import { listen } from './base/http/listen.ts';
import { operationsRoutes } from './base/operations-routes.ts';
import type { Settings } from './base/settings.ts';
import { startProcess, type Running } from './lifetime.ts';
import { servePlatforms } from './lti/start.ts';
import { runWorker } from './submissions/worker.ts';

/** A process that only grades, and sends grades to platforms. If it listens, it is for /healthz and /metrics alone. */
export function startWorker(
  settings: Settings,
  { listens }: { listens: boolean },
): Promise<Running & { url: string | undefined }> {
  return startProcess(settings, async (services, beforeClosing) => {
    const listener = listens ? await listen(createApp(services, operationsRoutes), settings) : undefined;
    if (listener) beforeClosing(() => listener.drain());
    for (const working of [runWorker(services), servePlatforms(services)]) beforeClosing(() => working);
    return { url: listener?.url };
  });
}
