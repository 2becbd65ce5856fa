import type { EmailStatus, Role } from './roles.ts';

export interface User {
  id: number;
  email: string;
  name: string;
  role: Role;
  emailStatus: EmailStatus;
}

type StoredUser = Omit<User, 'role' | 'emailStatus'> & { role: string; emailStatus: string };

/** Leaves the password's hash behind. */
export function toUser({ id, email, name, role, emailStatus }: StoredUser): User {
  return { id, email, name, role: role as Role, emailStatus: emailStatus as EmailStatus };
}
