import type { User } from '../accounts/users.ts';

interface Section {
  href: string;
  label: string;
  isFor?: (user: User) => boolean;
}

const sections: Section[] = [
  { href: '/exercises', label: 'Exercises' },
  { href: '/courses', label: 'Courses' },
  { href: '/authoring', label: 'Authoring', isFor: (user) => user.role !== 'student' },
  { href: '/submissions', label: 'History' },
  { href: '/admin', label: 'Admin', isFor: (user) => user.role === 'admin' },
];

export function navigationFor(user: User, path: string): { href: string; label: string; current: boolean }[] {
  return sections
    .filter(({ isFor }) => isFor?.(user) ?? true)
    .map(({ href, label }) => ({ href, label, current: path === href || path.startsWith(`${href}/`) }));
}
