import { setTimeout as sleep } from 'node:timers/promises';
import { isUniqueViolation, outageCause } from '../../../server/base/store/failures.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import type { Store, Transaction } from '../../../server/base/store/store.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';

const add = (tx: Transaction, name: string, value = '') => tx.siteSetting.create({ data: { name, value } });

describeOnBothDatabases('the store', (databases) => {
  let store: Store;
  let second: Store;
  const has = async (name: string) => (await store.read.siteSetting.count({ where: { name } })) === 1;

  beforeAll(async () => {
    const { location } = await databases.create();
    store = await openStore(location);
    second = await openStore(location);
  });
  afterAll(() => Promise.all([store.close(), second.close()]));

  /** A transaction that has written a row, and rolls back when told to. */
  async function doomedWrite(name: string) {
    const written = Promise.withResolvers<void>();
    const doom = Promise.withResolvers<void>();
    const ended = store.write(async (tx) => {
      await add(tx, name);
      written.resolve();
      await doom.promise;
    });
    await written.promise;
    return async () => {
      doom.reject(new Error('doomed'));
      await expect(ended).rejects.toThrow('doomed');
    };
  }

  test('a write survives the rollback of a transaction that was open when it began', async () => {
    const rollBack = await doomedWrite('rolled back');
    const acknowledged = store.write((tx) => add(tx, 'kept'));
    await sleep(20);
    await rollBack();
    await acknowledged;
    expect([await has('kept'), await has('rolled back')]).toEqual([true, false]);
  });

  test('a read never sees an open transaction', async () => {
    const rollBack = await doomedWrite('uncommitted');
    expect(await has('uncommitted')).toBe(false);
    await rollBack();
  });

  test('writes under one lock lose no update, also from two connections', async () => {
    const where = { name: 'counter' };
    await store.write((tx) => add(tx, 'counter', '0'));
    const increment = async (tx: Transaction) => {
      const { value } = await tx.siteSetting.findUniqueOrThrow({ where });
      await sleep(1);
      await tx.siteSetting.update({ where, data: { value: String(Number(value) + 1) } });
    };
    const writers = Array.from({ length: 30 }, (_, index) => (index % 2 ? store : second));
    await Promise.all(writers.map((writer) => writer.write(increment, { lock: 'counter' })));
    expect(await store.read.siteSetting.findUnique({ where })).toMatchObject({ value: '30' });
  });

  test('a duplicate is told from an outage, and the next write works', async () => {
    await store.write((tx) => add(tx, 'SQLITE_FULL'));
    const error = await store.write((tx) => add(tx, 'SQLITE_FULL')).catch((thrown) => thrown);
    expect([isUniqueViolation(error), outageCause(error)]).toEqual([true, undefined]);
    await store.write((tx) => add(tx, 'after the duplicate'));
    expect(await has('after the duplicate')).toBe(true);
  });

  test('a query that outlives its transaction is refused, and joins no other', async () => {
    const otherIsOpen = Promise.withResolvers<void>();
    let stray: Promise<unknown> | undefined;
    await store.write(async (tx) => {
      stray = otherIsOpen.promise.then(() => add(tx, 'stray')).catch(() => 'refused');
    });
    await store.write(async (tx) => {
      otherIsOpen.resolve();
      await stray;
      await add(tx, 'other');
    });
    expect([await stray, await has('stray'), await has('other')]).toEqual(['refused', false, true]);
  });

  test('so is one in plain SQL', async () => {
    const tx = await store.write(async (open) => ({ open }));
    const stray = tx.open.$executeRaw`INSERT INTO "SiteSetting" VALUES ('plain stray', '')`;
    await expect(stray).rejects.toThrow(/transaction/);
    expect(await has('plain stray')).toBe(false);
  });

  test('a time that plain SQL stores is found by a model, and the other way round', async () => {
    const [at, email] = [new Date('2030-03-31T01:30:00.120Z'), 'timed@example.org'];
    const found = store.write(async (tx) => {
      await tx.user.create({ data: { email, name: '?', passwordHash: '', role: 'student', createdAt: at } });
      const later = new Date(+at + 1);
      const changed =
        await tx.$executeRaw`UPDATE "User" SET "createdAt" = ${later} WHERE "createdAt" = ${at}`;
      const users = await tx.user.findMany({ where: { createdAt: later } });
      await tx.user.delete({ where: { email } });
      return [changed, users.map(({ createdAt }) => +createdAt - +at)];
    });
    expect(await found).toEqual([1, [1]]);
  });

  test('a write of several statements is rolled back with its transaction', async () => {
    const data = { email: 'nested@example.org', name: 'Nested', passwordHash: '', role: 'student' };
    const doomed = store.write(async (tx) => {
      await tx.user.create({ data: { ...data, apiTokens: { create: { tokenHash: 'nested' } } } });
      throw new Error('doomed');
    });
    await expect(doomed).rejects.toThrow('doomed');
    expect([await store.read.user.count(), await store.read.apiToken.count()]).toEqual([0, 0]);
  });

  test('a read may list more values than one statement takes', async () => {
    await store.write((tx) => add(tx, 'listed 2999'));
    const names = Array.from({ length: 3000 }, (_, index) => `listed ${index}`);
    expect(await store.read.siteSetting.findMany({ where: { name: { in: names } } })).toHaveLength(1);
  });

  test('a row cannot refer to one that is missing', async () => {
    const orphan = store.write((tx) => tx.apiToken.create({ data: { tokenHash: 'x', userId: 999 } }));
    await expect(orphan).rejects.toMatchObject({ code: 'P2003' });
  });

  if (databases.dialect === 'sqlite') {
    test('a commit is flushed to the disk', async () => {
      const levels = [undefined, { isRepeatable: true }, undefined].map(async (options) => {
        const [{ synchronous }] = await store.write((tx) => tx.$queryRaw`PRAGMA synchronous`, options);
        return Number(synchronous);
      });
      expect(await Promise.all(levels)).toEqual([2, 1, 2]);
    });

    test('the reading connection cannot write', async () => {
      await expect(add(store.read as Transaction, 'by the back door')).rejects.toThrow(/readonly/);
      await expect(store.read.$queryRaw`DELETE FROM "SiteSetting" RETURNING "name"`).rejects.toThrow(
        /readonly/,
      );
    });

    test('a write inside a write fails instead of hanging', async () => {
      await expect(store.write(() => store.write((tx) => add(tx, 'nested')))).rejects.toThrow(
        'wait for itself',
      );
    });
  }
});
