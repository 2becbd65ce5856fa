import type { Request, Response } from 'express';
import { cookieOptions, readCookie } from './cookies.ts';

const cookieName = 'treegrade_notice';
/** Escaped, this many characters still fit in a cookie. */
const maxLength = 300;

/** The end of a form that succeeded: the next page says so, once. */
export function redirectWithNotice(response: Response, path: string, notice: string): void {
  const text = notice.slice(0, maxLength).toWellFormed();
  response.cookie(cookieName, text, { ...cookieOptions(response), maxAge: 60_000 }).redirect(303, path);
}

export function takeNotice(request: Request, response: Response): string | undefined {
  const notice = readCookie(request, cookieName);
  if (notice !== undefined) response.clearCookie(cookieName, cookieOptions(response));
  return notice;
}
