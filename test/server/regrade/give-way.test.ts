import { setTimeout as sleep } from 'node:timers/promises';
import { givingWayTo } from '../../../server/regrade/give-way.ts';

test('it pauses until the queue is empty', async () => {
  const depths = [2, 1, 0];
  await givingWayTo({ depth: () => Promise.resolve(depths.shift() ?? 0) })();
  expect(depths).toEqual([]);
});

test('it waits only once for a queue that no worker serves', async () => {
  let looks = 0;
  const giveWay = givingWayTo({ depth: () => (looks++, Promise.resolve(3)) });
  await giveWay();
  expect(looks).toBeGreaterThan(1);
  await sleep(250);
  looks = 0;
  await giveWay();
  expect(looks).toBe(1);
});
