import type { Reader, Transaction } from '../base/store/store.ts';
import { rowsPerBatch, type Table } from './tables.ts';

type AnyRow = Record<string, unknown>;

interface AnyModel {
  findMany(query: object): Promise<AnyRow[]>;
  createMany(query: { data: AnyRow[] }): Promise<unknown>;
}

function modelOf(db: Reader, { name }: Table): AnyModel {
  return Reflect.get(db, name.charAt(0).toLowerCase() + name.slice(1)) as AnyModel;
}

/** All of a table's rows in the order of its key, a batch at a time. */
export async function* readRows(db: Reader, table: Table): AsyncGenerator<AnyRow[]> {
  const { name, key } = table;
  const query = {
    orderBy: key.map((column) => ({ [column]: 'asc' })),
    take: rowsPerBatch(name),
  };
  let rows = await modelOf(db, table).findMany(query);
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    const position = Object.fromEntries(Object.entries(last).filter(([column]) => key.includes(column)));
    const cursor = key.length === 1 ? position : { [key.join('_')]: position };
    rows = await modelOf(db, table).findMany({ ...query, cursor, skip: 1 });
  }
}

export async function addRows(tx: Transaction, table: Table, data: AnyRow[]): Promise<void> {
  await modelOf(tx, table).createMany({ data });
}
