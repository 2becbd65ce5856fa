import type { ColumnDefinition, Database, Statement } from 'better-sqlite3';

const keptStatements = 300;
/** Longer SQL lists many values, and seldom comes twice. */
const longestKeptSql = 4000;

export interface Compiled {
  /** Gives rows as arrays. */
  statement: Statement<[unknown[]], unknown[]>;
  columns: ColumnDefinition[];
}

/** SQLite plans with the value of a bare parameter in a limit or a join, and then compiles anew for every run. */
const withOpaqueValues = (sql: string): string => sql.replace(/(?<=(?:=|LIMIT|OFFSET) )\?/g, '+?');

/** Compiling is about half of what a small query costs, so each statement is kept. */
export function keepingCompiler(database: Database): (sql: string) => Compiled {
  const prepare = database.prepare.bind(database);
  const kept = new Map<string, Compiled>();

  function compile(sql: string): Compiled {
    const statement = prepare<[unknown[]], unknown[]>(sql);
    return { statement, columns: statement.reader ? statement.raw().columns() : [] };
  }

  return (sql) => {
    if (sql.length > longestKeptSql) return compile(sql);
    let compiled = kept.get(sql);
    if (compiled) return compiled;
    if (kept.size >= keptStatements) kept.clear();
    kept.set(sql, (compiled = compile(withOpaqueValues(sql))));
    return compiled;
  };
}

/** As Prisma stores it. */
function storedForm(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('Z', '+00:00');
  return typeof value === 'boolean' ? Number(value) : value;
}

/** As Prisma reads it: a whole number that is no column's, such as a count, stays a bigint. */
function readValue(stored: unknown, type: string | null): unknown {
  if (stored === null) return null;
  if (type === 'INTEGER') return Number(stored);
  if (type === 'BOOLEAN') return Boolean(stored);
  return type === 'DATETIME' ? new Date(typeof stored === 'string' ? stored : Number(stored)) : stored;
}

export function changeRows({ statement }: Compiled, values: unknown[]): number {
  return statement.run(values.map(storedForm)).changes;
}

export function readRows({ statement, columns }: Compiled, values: unknown[]): object[] {
  return statement.all(values.map(storedForm)).map((stored) => {
    const row: Record<string, unknown> = {};
    columns.forEach(({ name, type }, index) => (row[name] = readValue(stored[index], type)));
    return row;
  });
}
