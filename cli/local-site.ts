import { setFlagsFromString } from 'node:v8';
import { requireUserByEmail } from '../server/accounts/users.ts';
import { checkAndPublish, publisherFor } from '../server/exercises/check-and-publish.ts';
import { regrade } from '../server/regrade/regrade.ts';
import { undoRegrade } from '../server/regrade/undo.ts';
import type { Site, SiteOptions } from './site.ts';
import { withServices } from './with-services.ts';

export function withLocalSite<T>({ data, jobs }: SiteOptions, use: (site: Site) => Promise<T>): Promise<T> {
  // A long run makes so much short-lived garbage that V8 would grow its nursery to 128 MiB, to no purpose.
  setFlagsFromString('--semi-space-growth-factor=1');
  return withServices({ data, jobs: jobs?.toString() }, (services) =>
    use({
      async publish(exercises, { owner, dryRun }, { update: onProgress }) {
        const user = owner === undefined ? undefined : await requireUserByEmail(services.store.read, owner);
        const publisher = user ? { ...publisherFor(user), ownerId: user.id } : {};
        return checkAndPublish(services, publisher, exercises, { dryRun, onProgress });
      },
      regrade: (slug, request, { update: onProgress }) =>
        regrade(services, undefined, slug, { ...request, onProgress }),
      undo: (slug, { course, dryRun }) => undoRegrade(services, undefined, slug, { course, dryRun }),
    }),
  );
}
