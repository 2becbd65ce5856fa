import { closing } from '../base/closing.ts';
import { openCoordination } from '../base/coordination/open-coordination.ts';
import { openLog } from '../base/log.ts';
import type { Queue } from '../base/queue/queue.ts';
import type { StoreLocation } from '../base/store/location.ts';
import { openStore } from '../base/store/open-store.ts';
import type { Reader, Store, Transaction } from '../base/store/store.ts';
import { explainJob } from '../submissions/gradings.ts';
import { addRows, readRows } from './rows.ts';
import { listTables, uncopiedTables, type Table } from './tables.ts';

async function queueUnfinishedWork(tx: Transaction, queue: Queue): Promise<void> {
  const select = { id: true, userId: true };
  const ungraded = await tx.submission.findMany({
    where: { OR: [{ grade: null }, { handIns: { some: { awaitsGrading: true } } }] },
    select,
    orderBy: { id: 'asc' },
  });
  const unexplained = await tx.submission.findMany({
    where: {
      gradings: {
        some: {
          score: { not: null },
          NOT: { feedback: { is: { lacksLine: false } } },
          OR: [{ grade: { isNot: null } }, { handIns: { some: {} } }],
        },
      },
    },
    select,
  });
  await queue.clear(tx);
  await queue.add(
    tx,
    'grade',
    ungraded.map(({ id, userId }) => ({ submissionId: id, userId, rank: 0 })),
  );
  await queue.add(
    tx,
    'explain',
    unexplained.map((submission) => explainJob(submission, 'regraded')),
  );
}

async function emptyTables(tx: Transaction, { dialect }: Store, tables: Table[]): Promise<void> {
  const quoted = tables.map(({ name }) => `"${name}"`);
  if (dialect === 'postgresql') await tx.$executeRawUnsafe(`TRUNCATE ${quoted.join()}`);
  else for (const name of quoted.toReversed()) await tx.$executeRawUnsafe(`DELETE FROM ${name}`);
}

/** PostgreSQL's sequences don't notice rows that bring their own ids. They only go forward, so no id is used twice. */
async function advanceSequence(tx: Transaction, { name }: Table): Promise<void> {
  const sequence = `pg_get_serial_sequence('"${name}"', 'id')`;
  await tx.$executeRawUnsafe(
    `SELECT setval(${sequence}, GREATEST(MAX(id), nextval(${sequence}))) FROM "${name}"`,
  );
}

/** PostgreSQL's text cannot hold U+0000, which a user may have typed into a form while on SQLite. */
function withoutNul(row: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(row).map(([column, value]) => [
      column,
      typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value,
    ]),
  );
}

async function replaceContents(source: Reader, target: Store, queue: Queue): Promise<void> {
  const tables = await listTables();
  await target.write(async (tx) => {
    await emptyTables(tx, target, tables);
    for (const table of tables.filter(({ name }) => !uncopiedTables.includes(name))) {
      const postgresql = target.dialect === 'postgresql';
      for await (const rows of readRows(source, table))
        await addRows(tx, table, postgresql ? rows.map(withoutNul) : rows);
      if (postgresql && table.hasSerialId) await advanceSequence(tx, table);
    }
    await queueUnfinishedWork(tx, queue);
  });
}

/** Replaces all that `to` holds with a SQLite file that nobody else has open, in one transaction. */
export async function copyStore(file: string, to: StoreLocation): Promise<void> {
  await closing(openStore({ dialect: 'sqlite', file }), (source) =>
    closing(openStore(to), (target) =>
      closing(openCoordination(to, target, openLog('warn')), ({ queue }) =>
        replaceContents(source.read, target, queue),
      ),
    ),
  );
}
