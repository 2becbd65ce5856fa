import { Sql } from '@prisma/client/runtime/client';
import { PrismaClient } from './generated/sqlite/client.ts';
import type { SqliteAdapter } from './sqlite-adapter.ts';
import { changeRows, readRows } from './sqlite-statements.ts';

/** Prisma's client, whose plain SQL goes straight to the connection: the way through Prisma costs more than the query. */
export function sqliteClient(adapter: SqliteAdapter): PrismaClient {
  // Other formats record a stack trace for every query.
  const client = new PrismaClient({ adapter, errorFormat: 'minimal' });
  const direct = (use: typeof readRows | typeof changeRows): PropertyDescriptor => ({
    async value(template: TemplateStringsArray | Sql, ...given: unknown[]) {
      const { sql, values } = template instanceof Sql ? template : new Sql(template, given);
      if (!adapter.isConnected) await client.$connect();
      return adapter.run(sql, (compiled) => use(compiled, values));
    },
  });
  return Object.create(client, {
    $queryRaw: direct(readRows),
    $executeRaw: direct(changeRows),
  }) as PrismaClient;
}
