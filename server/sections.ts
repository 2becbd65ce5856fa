import type { Section } from './base/http/navigation.ts';

/** The site's menu. */
export const sections: Section[] = [
  { href: '/home', label: 'Home' },
  { href: '/exercises', label: 'Exercises' },
  { href: '/courses', label: 'Courses' },
  { href: '/authoring', label: 'Authoring', isFor: (user) => user.role !== 'student' },
  { href: '/submissions', label: 'History' },
  { href: '/admin', label: 'Admin', isFor: (user) => user.role === 'admin' },
];
