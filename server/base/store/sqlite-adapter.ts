import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { Database } from 'better-sqlite3';
import { giveOthersATurn } from '../turns.ts';
import { keepingCompiler, type Compiled } from './sqlite-statements.ts';

export type Connection = Awaited<ReturnType<PrismaBetterSqlite3['connect']>>;

/** The part of a statement that Prisma's adapter uses, but with a `bind` that can be called again. */
function reusable({ statement, columns }: Compiled): object {
  return {
    run: () => statement.run([]),
    bind: (values: unknown[]) => ({
      reader: statement.reader,
      run: () => statement.run(values),
      columns: () => columns,
      raw: () => ({ all: () => statement.all(values) }),
    }),
  };
}

/** Prisma's adapter, with statements that are kept compiled. */
export class SqliteAdapter extends PrismaBetterSqlite3 {
  protected database: Database | undefined;
  #compile: ((sql: string) => Compiled) | undefined;

  get isConnected(): boolean {
    return this.database?.open ?? false;
  }

  override async connect(): Promise<Connection> {
    const connection = await super.connect();
    this.database = Reflect.get(connection, 'client') as Database;
    const compile = (this.#compile = keepingCompiler(this.database));
    Object.assign(this.database, { prepare: (sql: string) => reusable(compile(sql)) });
    const [query, execute] = [connection.queryRaw.bind(connection), connection.executeRaw.bind(connection)];
    connection.queryRaw = (request) => this.#inTurn(() => query(request));
    connection.executeRaw = (request) => this.#inTurn(() => execute(request));
    return connection;
  }

  /** Runs a statement on the open connection, without Prisma. */
  run<T>(sql: string, use: (compiled: Compiled) => T): Promise<T> {
    return this.#inTurn(() => use(this.#compile!(sql)));
  }

  /** Throws to keep a query from running. */
  protected admit(): void {}

  /** SQLite answers without waiting, so a request of many queries would keep all others out. */
  async #inTurn<T>(run: () => T | Promise<T>): Promise<T> {
    const turn = giveOthersATurn();
    if (turn) await turn;
    this.admit();
    return run();
  }
}
