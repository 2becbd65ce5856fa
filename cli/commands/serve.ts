import { watchProcess } from '../../server/base/metrics.ts';
import type { SettingFlags } from '../../server/base/settings.ts';
import { startServer } from '../../server/start.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { stopSignal } from '../stop-signal.ts';
import { withSettings } from '../with-store.ts';

export async function run(options: SettingFlags & { worker: boolean; demo?: boolean }): Promise<ExitStatus> {
  if (options.demo) return (await import('./serve-demo.ts')).serveDemo(options);
  return withSettings(options, async (settings) => {
    const server = await startServer(settings, { worker: options.worker });
    const stopped = stopSignal();
    watchProcess(server.services.metrics);
    const setup = server.setupUrl
      ? `\nCreate the administrator with this one-time link: ${server.setupUrl}`
      : '';
    console.log(`Treegrade is running at ${server.url}${setup}`);
    await stopped;
    await server.stop();
    return exitStatus.ok;
  });
}
