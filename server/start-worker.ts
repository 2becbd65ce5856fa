import { createApp } from './http/app.ts';
import { listen } from './http/listen.ts';
import { startProcess, type Running } from './lifetime.ts';
import { operationsRoutes } from './operations/routes.ts';
import { runWorker } from './queue/worker.ts';
import type { Settings } from './settings.ts';

/** A process that only grades. If it listens, it is for /healthz and /metrics alone. */
export function startWorker(
  settings: Settings,
  { listens }: { listens: boolean },
): Promise<Running & { url: string | undefined }> {
  return startProcess(settings, async (services, beforeClosing) => {
    const listener = listens ? await listen(createApp(services, operationsRoutes), settings) : undefined;
    if (listener) beforeClosing(() => listener.drain());
    const working = runWorker(services);
    beforeClosing(() => working);
    return { url: listener?.url };
  });
}
