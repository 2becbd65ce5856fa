import { hashPassword } from '../../server/accounts/passwords.ts';
import { addUser } from '../../server/accounts/users.ts';
import { createApiToken } from '../../server/base/identity/api-tokens.ts';
import type { Role } from '../../server/base/identity/roles.ts';
import { startSession } from '../../server/base/identity/sessions.ts';
import type { Store } from '../../server/base/store/store.ts';
import { Client } from './client.ts';

export const password = 'sample password';

let passwordHash: Promise<string> | undefined;
let added = 0;

export interface UserOptions {
  role?: Role;
  email?: string;
  name?: string;
}

/** A new account, with a client that is signed in to it and holds its API token. */
export async function addSignedInUser(store: Store, site: { url: string }, options: UserOptions = {}) {
  const {
    role = 'student',
    email = `${role}-${++added}@example.edu`,
    name = `Sample ${role} ${added}`,
  } = options;
  const account = { role, email, name, passwordHash: await (passwordHash ??= hashPassword(password)) };
  return store.write(async (tx) => {
    const user = await addUser(tx, account);
    const client = new Client(site, await createApiToken(tx, user.id));
    client.cookies.set('treegrade_session', await startSession(tx, user.id));
    return Object.assign(client, { user });
  });
}

export type SignedInClient = Awaited<ReturnType<typeof addSignedInUser>>;
