import { create, find } from './dom.ts';

const key = 'treegrade:notice';

/** Goes to a page, which says this once. A streamed answer cannot set the cookie that a form's redirect does. */
export function leaveWithNotice(path: string, notice: string): void {
  try {
    sessionStorage.setItem(key, notice);
  } finally {
    location.assign(path);
  }
}

export function showLeftNotice(): void {
  try {
    const notice = sessionStorage.getItem(key);
    if (notice === null) return;
    sessionStorage.removeItem(key);
    find('#main').prepend(Object.assign(create('p', 'notice good', notice), { role: 'status' }));
  } catch {
    // This browser allows no storage, so nothing was left.
  }
}
