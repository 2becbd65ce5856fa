import type { Role } from './roles.ts';

export interface User {
  id: number;
  email: string;
  name: string;
  role: Role;
}

/** Leaves the password's hash behind. */
export function toUser({ id, email, name, role }: Omit<User, 'role'> & { role: string }): User {
  return { id, email, name, role: role as Role };
}
