import type { Request } from 'express';
import type { Watcher } from '../watcher.ts';
import { asRefusal } from './errors.ts';
import { jsonInTurns } from './json.ts';
import type { Context } from './route.ts';

export const progressMediaType = 'application/x-ndjson';

const leastGapMs = 100;
/** Proxies hang up on an answer that stays silent for long. */
const heartbeatMs = 10_000;

export function wantsProgress(request: Request): boolean {
  return request.accepts(['json', progressMediaType]) === progressMediaType;
}

/**
 * Runs long work for a request, and stops it if the client leaves. A client that accepts NDJSON gets lines of
 * `{ progress }` and then one `{ result }` or `{ error, status }`; any other gets the result as plain JSON.
 */
export async function answerWithProgress<T>(
  { request, response }: Pick<Context, 'request' | 'response'>,
  work: (watcher: Watcher) => Promise<T>,
): Promise<T | undefined> {
  const left = new AbortController();
  response.on('close', () => left.abort());
  if (!wantsProgress(request)) return work({ signal: left.signal });

  let sentAt = 0;
  function sendText(line: string): void {
    // Until the first line, a refusal can still have its own status.
    if (!response.headersSent) response.type(progressMediaType).set('X-Accel-Buffering', 'no');
    response.write(`${line}\n`);
    sentAt = performance.now();
  }
  const send = (line: object): void => sendText(JSON.stringify(line));

  const heartbeat = setInterval(send, heartbeatMs, {});
  try {
    const result = await work({
      signal: left.signal,
      onProgress(progress) {
        if (progress.done === progress.total || performance.now() - sentAt >= leastGapMs) send({ progress });
      },
    });
    sendText(`{"result":${await jsonInTurns(result ?? null)}}`);
  } catch (err) {
    const refusal = asRefusal(err);
    if (!response.headersSent || !refusal) throw err;
    send({ error: refusal.message, status: refusal.status });
  } finally {
    clearInterval(heartbeat);
  }
  response.end();
  return undefined;
}
