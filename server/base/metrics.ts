import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Grader } from '../../grader/parent/grader.ts';
import { jobKinds, type Queue } from './queue/queue.ts';

export interface Metrics {
  registry: Registry;
  requestSeconds: Histogram<'method' | 'route' | 'status'>;
  scoreSeconds: Histogram;
  verdicts: Counter<'verdict'>;
}

const buckets = [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 15, 60];

export function createMetrics(queue: Queue, grader: Grader): Metrics {
  const registry = new Registry();
  const registers = [registry];
  new Gauge({
    name: 'treegrade_queue_depth',
    help: 'Jobs that are waiting or in hand, in all processes. NaN while the database is unavailable.',
    labelNames: ['kind'],
    registers,
    async collect() {
      for (const kind of jobKinds) this.set({ kind }, await queue.depth(kind).catch(() => NaN));
    },
  });
  new Counter({
    name: 'treegrade_sandbox_restarts_total',
    help: 'Sandbox processes that had to be replaced.',
    registers,
    collect() {
      this.reset();
      this.inc(grader.stats.restarts);
    },
  });
  return {
    registry,
    requestSeconds: new Histogram({
      name: 'treegrade_http_request_seconds',
      help: 'Time taken to answer a request.',
      labelNames: ['method', 'route', 'status'],
      buckets,
      registers,
    }),
    scoreSeconds: new Histogram({
      name: 'treegrade_score_latency_seconds',
      help: 'Time from storing a submission to storing its score.',
      buckets,
      registers,
    }),
    verdicts: new Counter({
      name: 'treegrade_verdicts_total',
      help: 'Submissions graded by this process.',
      labelNames: ['verdict'],
      registers,
    }),
  };
}

/** Adds memory, CPU and event-loop figures. For a process that stays up. */
export function watchProcess({ registry }: Metrics): void {
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
}
