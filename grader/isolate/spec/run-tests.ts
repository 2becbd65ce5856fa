import { meter } from '../meter.ts';
import { beginAssertions, endAssertions } from './assertions.ts';
import type { Block, Body, Test } from './declare.ts';

/** A body that takes a parameter is finished when it calls that. */
async function finish(body: Body): Promise<void> {
  meter.depth = 0;
  if (body.length === 0) return void (await body());
  await new Promise<void>((resolve, reject) => {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is whatever the spec gave
    const done = (error?: unknown): void => (error ? reject(error) : resolve());
    Promise.resolve(body(done)).catch(reject);
  });
}

/** With its hooks, in Jest's order. Those that clean up run after a failure too. It rejects with the first failure. */
export async function runTest(test: Test, before: Test | undefined, after: Test | undefined): Promise<void> {
  const hooks = (name: keyof Block['hooks'], blocks: Block[], sharedWith?: Test): Body[] =>
    blocks.flatMap((block) => (sharedWith?.blocks.includes(block) ? [] : block.hooks[name]));
  const [inward, outward] = [test.blocks, test.blocks.toReversed()];
  const failures: unknown[] = [];
  const attempt = (body: Body): Promise<unknown> => finish(body).catch((error) => failures.push(error));

  for (const body of hooks('beforeAll', inward, before)) await attempt(body);
  beginAssertions(test.titles.join(' '));
  for (const body of [...hooks('beforeEach', inward), test.body])
    if (failures.length === 0) await attempt(body);
  for (const body of [...hooks('afterEach', outward), endAssertions, ...hooks('afterAll', outward, after)])
    await attempt(body);
  if (failures.length > 0) throw failures[0];
}
