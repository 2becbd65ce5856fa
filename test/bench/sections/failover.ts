import { closing } from '../../../server/base/closing.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import type { Store } from '../../../server/base/store/store.ts';
import { Client } from '../../support/client.ts';
import { startProcess, type TreegradeProcess } from '../../support/command.ts';
import { eventually } from '../../support/eventually.ts';
import { submitPersistently } from '../../support/persistent-submit.ts';
import { hasPostgresql, startCluster } from '../../support/postgresql.ts';
import { slug } from '../../support/sample-sources.ts';
import { addSignedInUser } from '../../support/users.ts';
import { classSource } from '../load/class-sources.ts';
import { submissionCount } from '../load/size.ts';
import { tally } from '../load/tally.ts';
import type { Figure, Section } from '../section.ts';
import { timed } from '../statistics.ts';

const studentCount = 20;

async function submitAndKill(store: Store, processes: TreegradeProcess[], count: number) {
  const [doomedWeb, web, doomedWorker] = processes;
  const acknowledged = new Map<number, string>();
  let next = 0;

  async function submitInTurn() {
    const { token } = await addSignedInUser(store, web);
    const clients = [new Client(doomedWeb, token), new Client(web, token)];
    for (let index = next++; index < count; index = next++) {
      if (index === Math.floor(count / 3)) await doomedWeb.stop('SIGKILL');
      if (index === Math.floor((2 * count) / 3)) await doomedWorker.stop('SIGKILL');
      const { source, verdict } = classSource(index);
      acknowledged.set(
        await submitPersistently(index % 2 ? clients : clients.toReversed(), slug, source),
        verdict,
      );
    }
  }

  await Promise.all(Array.from({ length: studentCount }, submitInTurn));
  // Whatever has no grade when patience runs out is counted as lost.
  await eventually(async () => {
    if ((await store.read.grade.count()) < acknowledged.size) throw new Error('Some have no grade.');
  }, 180_000).catch(() => undefined);
  return acknowledged;
}

async function measure(url: string, count: number): Promise<Figure[]> {
  const env = { DATABASE_URL: url, TREEGRADE_JOBS: '1', TREEGRADE_SUBMISSIONS_PER_MINUTE: '100000' };
  const processes: TreegradeProcess[] = [];
  try {
    for (const args of [['serve', '--no-worker'], ['serve', '--no-worker'], ['worker'], ['worker']]) {
      processes.push(await startProcess(args, env));
    }
    return await closing(openStore({ dialect: 'postgresql', url }), async (store) => {
      const { value: acknowledged, milliseconds } = await timed(() => submitAndKill(store, processes, count));
      const { lost, countedTwice } = await tally(store, acknowledged);
      return [
        {
          measure: `of ${count} submissions on PostgreSQL, with one of two web and one of two worker processes killed`,
          value: `${lost} lost, ${countedTwice} counted twice`,
          target: { text: 'none', met: acknowledged.size === count && lost + countedTwice === 0 },
        },
        { measure: 'until all had their scores', value: `${(milliseconds / 1000).toFixed(1)} s` },
      ];
    });
  } finally {
    await Promise.all(processes.map((process) => process.stop()));
  }
}

export const run: Section = async ({ quick }) => {
  if (!hasPostgresql) return [{ measure: 'failover', value: 'SKIPPED: PostgreSQL is not installed' }];
  const count = submissionCount(quick, { quick: 100, full: 1000 });
  return closing(startCluster(), async (cluster) => measure(await cluster.createDatabase(), count));
};
