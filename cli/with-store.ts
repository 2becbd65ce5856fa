import { InputError } from '../grader/shared/input-error.ts';
import { closing } from '../server/base/closing.ts';
import { readSettings, type SettingFlags, type Settings } from '../server/base/settings.ts';
import { outageCause } from '../server/base/store/failures.ts';
import { openStore } from '../server/base/store/open-store.ts';
import type { Store } from '../server/base/store/store.ts';

/** Runs a command that uses the database, and tells of an outage in a sentence instead of a stack trace. */
export async function withSettings<T>(
  flags: SettingFlags,
  use: (settings: Settings) => Promise<T>,
): Promise<T> {
  try {
    return await use(readSettings(flags));
  } catch (error) {
    const cause = outageCause(error);
    throw cause ? new InputError(`The database is unavailable: ${cause}.`) : error;
  }
}

export function withStore<T>(
  flags: SettingFlags,
  use: (store: Store, settings: Settings) => Promise<T>,
): Promise<T> {
  return withSettings(flags, (settings) =>
    closing(openStore(settings.database), (store) => use(store, settings)),
  );
}
