import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { Database, Statement } from 'better-sqlite3';
import { giveOthersATurn } from '../turns.ts';

export type Connection = Awaited<ReturnType<PrismaBetterSqlite3['connect']>>;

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

/** SQLite plans with the value of a bare parameter in a limit or a join, and then compiles anew for every run. */
const withOpaqueValues = (sql: string): string => sql.replace(/(?<=(?:=|LIMIT|OFFSET) )\?/g, '+?');

/** The adapter compiles its SQL again for every query, which is about half of what a small query costs. */
function reuseStatements(connection: Database): void {
  const compile = connection.prepare.bind(connection);
  const statements = new Map<string, object>();
  const prepare = (sql: string): object => {
    if (sql.length > longestKeptSql) return compile(sql);
    if (statements.size >= keptStatements) statements.clear();
    const statement = statements.get(sql) ?? reusable(compile(withOpaqueValues(sql)));
    statements.set(sql, statement);
    return statement;
  };
  Object.assign(connection, { prepare });
}

/** Prisma's adapter, with statements that are kept compiled. */
export class SqliteAdapter extends PrismaBetterSqlite3 {
  protected database: Database | undefined;

  override async connect(): Promise<Connection> {
    const connection = await super.connect();
    this.database = Reflect.get(connection, 'client') as Database;
    reuseStatements(this.database);
    connection.queryRaw = this.#takingTurns(connection.queryRaw.bind(connection));
    connection.executeRaw = this.#takingTurns(connection.executeRaw.bind(connection));
    return connection;
  }

  /** Throws to keep a query from running. */
  protected admit(): void {}

  /** SQLite answers without waiting, so a request of many queries would keep all others out. */
  #takingTurns<Query, Result>(run: (query: Query) => Promise<Result>): typeof run {
    return async (query) => {
      const turn = giveOthersATurn();
      if (turn) await turn;
      this.admit();
      return run(query);
    };
  }
}
