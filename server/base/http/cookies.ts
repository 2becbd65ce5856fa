import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

export function readCookie(request: Request, name: string): string | undefined {
  return parse(request.headers.cookie ?? '')[name];
}

export function cookieOptions(response: Response): CookieOptions {
  return {
    httpOnly: true,
    sameSite: 'lax',
    secure: response.req.secure || response.app.enabled('https only'),
  };
}
