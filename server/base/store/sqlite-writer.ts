import { AsyncLocalStorage } from 'node:async_hooks';
import { SqliteAdapter, type Connection } from './sqlite-adapter.ts';

/**
 * The one connection that writes. It begins and ends transactions itself, since in one of Prisma's every query
 * costs three times as much. Only the work that a transaction was begun for can run queries, and only until it ends.
 */
export class SqliteWriter extends SqliteAdapter {
  readonly #current = new AsyncLocalStorage<object>();
  #open: object | undefined;

  /** Whether the caller is part of the work of the open transaction. */
  get isInTransaction(): boolean {
    return this.#open !== undefined && this.#current.getStore() === this.#open;
  }

  override async connect(): Promise<Connection> {
    const connection = await super.connect();
    await connection.executeScript('PRAGMA journal_size_limit = 67108864');
    // Prisma begins one for a write of several statements, which here is always part of ours.
    connection.startTransaction = () =>
      Promise.resolve({
        provider: connection.provider,
        adapterName: connection.adapterName,
        options: { usePhantomQuery: true },
        queryRaw: (query) => connection.queryRaw(query),
        executeRaw: (query) => connection.executeRaw(query),
        commit: () => Promise.resolve(),
        rollback: () => Promise.resolve(),
      });
    return connection;
  }

  /**
   * Takes the write lock, or throws at once. A transaction that is not flushed is still all or nothing, and reaches
   * the disk with the next that is.
   */
  begin({ flushes }: { flushes: boolean }): void {
    this.database!.exec(`PRAGMA synchronous = ${flushes ? 'FULL' : 'NORMAL'}; BEGIN IMMEDIATE`);
  }

  /** Ends the transaction that was begun: with this work committed, or with nothing. */
  async complete<T>(work: () => Promise<T>): Promise<T> {
    const database = this.database!;
    try {
      const result = await this.#current.run((this.#open = {}), work);
      database.exec('COMMIT');
      return result;
    } finally {
      this.#open = undefined;
      if (database.inTransaction) database.exec('ROLLBACK');
    }
  }

  protected override admit(): void {
    // After some failures, such as a full disk, SQLite rolls back by itself.
    if (!this.isInTransaction || !this.database!.inTransaction)
      throw new Error('A query came after the end of its transaction.');
  }
}
