import { closing } from '../server/base/closing.ts';
import { openServices, type Services } from '../server/base/services.ts';
import type { SettingFlags } from '../server/base/settings.ts';
import { publishBundledExercises } from '../server/exercises/publish-bundled.ts';
import { withSettings } from './with-store.ts';

/** For a command that needs the exercises, the grader or the queue as well as the store. */
export function withServices<T>(flags: SettingFlags, use: (services: Services) => Promise<T>): Promise<T> {
  return withSettings(flags, (settings) =>
    closing(openServices({ ...settings, logLevel: settings.logLevel ?? 'warn' }), async (services) => {
      await publishBundledExercises(services.store);
      return use(services);
    }),
  );
}
