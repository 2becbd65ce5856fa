// A sandbox process. It does one job at a time, and its parent may kill it at any moment.
import type { Job, SandboxEvent } from '../shared/protocol/jobs.ts';
import { tuneEngine } from './engine-settings.ts';
import { perform } from './jobs.ts';
import { prepareForNextJob } from './sandboxes.ts';

const USAGE_INTERVAL_MILLISECONDS = 20;

process.env.TZ = 'UTC';

// Exiting in the usual way can hang while an isolate is busy.
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function send(...events: SandboxEvent[]): void {
  process.send!(events, (error: Error | null) => error && die());
}

async function work(job: Job): Promise<void> {
  const start = process.cpuUsage();
  const reporter = setInterval(() => {
    const { user, system } = process.cpuUsage(start);
    send({
      type: 'usage',
      cpuMilliseconds: (user + system) / 1000,
      residentBytes: process.memoryUsage.rss(),
    });
  }, USAGE_INTERVAL_MILLISECONDS);
  const held: SandboxEvent[] = [];
  const outOfMemory = await perform(
    job,
    job.kind === 'run' && job.isInOneGo ? (event) => held.push(event) : send,
  );
  clearInterval(reporter);
  send(...held, { type: 'done', outOfMemory, residentBytes: process.memoryUsage.rss() });
  prepareForNextJob();
}

function fail(error: unknown): void {
  console.error(error);
  die();
}

process.on('disconnect', die);
// A terminal or a service manager signals the whole process group, but the parent may want to finish its work.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('message', (job: Job) => void work(job).catch(fail));
tuneEngine();
prepareForNextJob();
send({ type: 'ready' });
