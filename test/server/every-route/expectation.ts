import type { SentFile } from '../../support/client.ts';
import type { World } from './world.ts';

/** `classmate` is another student of the course, and `outsider` is another course's instructor. */
export type Visitor = keyof World['visitors'];

export interface Sent {
  params?: Record<string, string | number>;
  query?: string;
  /** A form's fields for a page, JSON for the API. */
  body?: Record<string, unknown>;
  /** For a page's route that the browser's script calls. */
  json?: unknown;
  file?: SentFile | SentFile[];
}

export interface Expectation {
  /** Who gets a 2xx, or a redirect that is not to signing in. A stranger is otherwise asked to sign in, and the rest get a 404. */
  allowed: Visitor[];
  /** Exact statuses, for visitors who fit neither. */
  except?: Partial<Record<Visitor, number>>;
  /** Called anew for each visitor, so it can make what the request uses up. */
  send?(world: World, visitor: Visitor): Sent | Promise<Sent>;
}

/** By method and path, as in `GET /courses/:code`. */
export type Expectations = Record<string, Expectation>;

export const admins: Visitor[] = ['admin'];
export const instructors: Visitor[] = ['instructor', ...admins];
export const staff: Visitor[] = ['assistant', ...instructors];
export const members: Visitor[] = ['student', 'classmate', ...staff];
export const signedIn: Visitor[] = ['outsider', ...members];
export const anybody: Visitor[] = ['stranger', ...signedIn];

export const withBody = (allowed: Visitor[], body: Sent['body']): Expectation => ({
  allowed,
  send: () => ({ body }),
});

/** The same answer for all, as from a route that is switched off. */
export function everyoneGets(status: number, body?: Sent['body']): Expectation {
  return { ...withBody([], body), except: Object.fromEntries(anybody.map((visitor) => [visitor, status])) };
}
