import { isConfirmed } from '../../server/accounts/addresses.ts';
import { createPasswordLink } from '../../server/accounts/password-links.ts';
import { requireUserByEmail } from '../../server/accounts/users.ts';
import { siteUrl } from '../../server/base/site-settings.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withStore } from '../with-store.ts';

export function run(email: string, options: { data?: string }): Promise<ExitStatus> {
  return withStore(options, async (store, settings) => {
    const user = await requireUserByEmail(store.read, email);
    if (!isConfirmed(user)) {
      console.error(
        `This opens the account of whoever registered ${user.email}. If that was not its owner, use \`user add --take-address\`.`,
      );
    }
    const path = await store.write((tx) => createPasswordLink(tx, user.id));
    console.log((await siteUrl(store.read, settings)) + path);
    return exitStatus.ok;
  });
}
