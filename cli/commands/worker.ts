import { watchProcess } from '../../server/base/metrics.ts';
import type { SettingFlags } from '../../server/base/settings.ts';
import { startWorker } from '../../server/start-worker.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { stopSignal } from '../stop-signal.ts';
import { withSettings } from '../with-store.ts';

export function run(options: SettingFlags): Promise<ExitStatus> {
  return withSettings(options, async (settings) => {
    const worker = await startWorker(settings, { listens: options.port !== undefined });
    const stopped = stopSignal();
    watchProcess(worker.services.metrics);
    console.log(`Treegrade is grading${worker.url ? `, with /healthz and /metrics at ${worker.url}` : '.'}`);
    await stopped;
    await worker.stop();
    return exitStatus.ok;
  });
}
