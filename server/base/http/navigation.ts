import type { Request } from 'express';
import type { User } from '../identity/user.ts';

export interface Section {
  href: string;
  label: string;
  isFor?: (user: User) => boolean;
}

export function navigationFor(
  user: User,
  { app, path }: Request,
): { href: string; label: string; current: boolean }[] {
  return (app.get('sections') as Section[])
    .filter(({ isFor }) => isFor?.(user) ?? true)
    .map(({ href, label }) => ({ href, label, current: path === href || path.startsWith(`${href}/`) }));
}
