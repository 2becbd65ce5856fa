import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from './client.ts';

/** Submits as a careful client does: again with the same key, at each address in turn, until one acknowledges. */
export async function submitPersistently(clients: Client[], slug: string, source: string): Promise<number> {
  const headers = { 'idempotency-key': randomUUID() };
  for (let attempt = 0; attempt < 1000; attempt++) {
    const answer = await clients[attempt % clients.length]!.api(
      'POST',
      `/exercises/${slug}/submissions`,
      { source },
      headers,
    ).catch(() => undefined);
    if (answer?.status === 202) return answer.json.id;
    if (answer && answer.status !== 503) throw new Error(`Submitting gave ${answer.status}: ${answer.text}`);
    await sleep(50);
  }
  throw new Error('No server acknowledged the submission.');
}
