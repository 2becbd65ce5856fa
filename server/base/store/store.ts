import type { Prisma } from './generated/sqlite/client.ts';
import type { Dialect } from './location.ts';

export type * as Row from './generated/sqlite/client.ts';

type Model = Uncapitalize<Prisma.ModelName>;
type ReadMethod =
  `find${'Unique' | 'First'}${'' | 'OrThrow'}` | 'findMany' | 'count' | 'aggregate' | 'groupBy';

/** Both clients are generated from one schema, so SQLite's types stand for both. */
export type Transaction = Prisma.TransactionClient;

/** What a query needs. Both `store.read` and a transaction are one. */
export type Reader = { [M in Model]: Pick<Transaction[M], ReadMethod> } & Pick<Transaction, '$queryRaw'>;

export interface WriteOptions {
  /** Writes that name the same lock run one after another, in all processes. On SQLite every write does. */
  lock?: string | string[];
  /** Waits for those who hold it as `lock`, but not for others who share it. */
  sharedLock?: string;
  /** The outcome of a job, which is done again if a power cut loses it. SQLite then does not wait for the disk. */
  isRepeatable?: boolean;
}

export interface Store {
  readonly dialect: Dialect;
  /** Sees only what has been committed, and cannot write. */
  readonly read: Reader;
  /**
   * The one door for writes: a transaction, durable once it resolves. Keep it short, wait for nothing but
   * `tx` inside it, and never start another from it.
   */
  write<T>(work: (tx: Transaction) => Promise<T>, options?: WriteOptions): Promise<T>;
  close(): Promise<void>;
}
