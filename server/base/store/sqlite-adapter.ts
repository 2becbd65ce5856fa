import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { Database, Statement } from 'better-sqlite3';
import { giveOthersATurn } from '../turns.ts';

type Connection = Awaited<ReturnType<PrismaBetterSqlite3['connect']>>;

const keptStatements = 300;
/** Longer SQL lists many values, and seldom comes twice. */
const longestKeptSql = 4000;

/** The part of a statement that the adapter uses, but with a `bind` that can be called again. */
function reusable(statement: Statement): object {
  const { reader } = statement;
  const columns = reader ? statement.raw().columns() : [];
  return {
    run: () => statement.run(),
    bind: (values: unknown[]) => ({
      reader,
      run: () => statement.run(values),
      columns: () => columns,
      raw: () => ({ all: () => statement.all(values) }),
    }),
  };
}

/** The adapter compiles its SQL again for every query, which is about half of what a small query costs. */
function reuseStatements(connection: Database): void {
  const compile = connection.prepare.bind(connection);
  const statements = new Map<string, object>();
  const prepare = (sql: string): object => {
    if (sql.length > longestKeptSql) return compile(sql);
    if (statements.size >= keptStatements) statements.clear();
    const statement = statements.get(sql) ?? reusable(compile(sql));
    statements.set(sql, statement);
    return statement;
  };
  Object.assign(connection, { prepare });
}

/** SQLite answers without waiting, so a request of many queries would keep all others out. */
function takingTurns<T extends Pick<Connection, 'queryRaw' | 'executeRaw'>>(target: T): T {
  const [queryRaw, executeRaw] = [target.queryRaw.bind(target), target.executeRaw.bind(target)];
  target.queryRaw = (query) => giveOthersATurn()?.then(() => queryRaw(query)) ?? queryRaw(query);
  target.executeRaw = (query) => giveOthersATurn()?.then(() => executeRaw(query)) ?? executeRaw(query);
  return target;
}

/** Prisma's adapter, with commits that are flushed to the disk and statements that are kept compiled. */
export class SqliteAdapter extends PrismaBetterSqlite3 {
  /** For the next transaction. One that is not flushed is still all or nothing, and reaches the disk with the next that is. */
  flushes = true;

  override async connect(): Promise<Connection> {
    const adapter = await super.connect();
    await adapter.executeScript('PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864');
    const database = Reflect.get(adapter, 'client') as Database;
    reuseStatements(database);
    const startTransaction = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => {
      database.exec(`PRAGMA synchronous = ${this.flushes ? 'FULL' : 'NORMAL'}`);
      return takingTurns(await startTransaction(level));
    };
    return takingTurns(adapter);
  }
}
