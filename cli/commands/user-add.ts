import { emailField, nameField } from '../../server/accounts/fields.ts';
import { createPasswordLink } from '../../server/accounts/password-links.ts';
import { addVouchedUser } from '../../server/accounts/users.ts';
import { validate } from '../../server/base/http/validate.ts';
import type { Role } from '../../server/base/identity/roles.ts';
import { siteUrl } from '../../server/base/site-settings.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withStore } from '../with-store.ts';

export function run(
  address: string,
  options: { role: Role; name?: string; takeAddress?: boolean; data?: string },
): Promise<ExitStatus> {
  const email = validate(emailField, address);
  const name = validate(nameField, options.name ?? email.slice(0, email.indexOf('@')));
  return withStore(options, async (store, settings) => {
    const path = await store.write(async (tx) => {
      const user = await addVouchedUser(
        tx,
        { email, name, role: options.role },
        { takeAddress: options.takeAddress, advice: 'If somebody else registered it, add --take-address.' },
      );
      return createPasswordLink(tx, user.id);
    });
    console.error(
      `Added ${email} as ${options.role}. This one-time link ${settings.passwords ? 'sets their password' : 'signs them in'}, within 7 days:`,
    );
    console.log((await siteUrl(store.read, settings)) + path);
    return exitStatus.ok;
  });
}
