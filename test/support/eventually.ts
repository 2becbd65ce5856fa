import { setTimeout as sleep } from 'node:timers/promises';

/** Tries again until the check stops throwing. The limit only guards against a hang. */
export async function eventually<T>(check: () => T | Promise<T>, limitMs = 90_000): Promise<T> {
  const giveUpAt = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > giveUpAt) throw error;
      await sleep(150);
    }
  }
}
