import { requireUserByEmail } from '../../server/accounts/users.ts';
import { createApiToken } from '../../server/base/identity/api-tokens.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withStore } from '../with-store.ts';

export function run(email: string, options: { data?: string }): Promise<ExitStatus> {
  return withStore(options, async (store) => {
    const user = await requireUserByEmail(store.read, email);
    console.log(await store.write((tx) => createApiToken(tx, user.id)));
    return exitStatus.ok;
  });
}
