import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import { refuseBadSource } from './sources.ts';

/** The end of each user's line of runs. */
const lastRuns = new Map<number, Promise<unknown>>();

/**
 * The door for sandbox work that is not stored, such as Run and replay. It is rate-limited, and a user's turns
 * come one after another, so that nobody's slow programs fill every sandbox.
 */
export async function runUnstored<T>(
  { limiter, settings }: Services,
  user: User,
  source: string,
  work: () => Promise<T>,
): Promise<T> {
  refuseBadSource(source);
  await limiter.spend({ what: 'runs', count: settings.perMinute.runs, seconds: 60 }, user.id);
  const run = (lastRuns.get(user.id) ?? Promise.resolve()).then(work, work);
  lastRuns.set(user.id, run);
  try {
    return await run;
  } finally {
    if (lastRuns.get(user.id) === run) lastRuns.delete(user.id);
  }
}
