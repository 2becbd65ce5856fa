import { closing } from '../server/closing.ts';
import { publishBundledExercises } from '../server/exercises/publish-bundled.ts';
import { openServices, type Services } from '../server/services.ts';
import type { SettingFlags } from '../server/settings.ts';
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
