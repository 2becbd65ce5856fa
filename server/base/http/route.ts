import type { Request, Response } from 'express';
import { z } from 'zod';
import type { User } from '../identity/user.ts';
import type { Services } from '../services.ts';
import type { FormFile, UploadedFile } from './upload.ts';

export interface Context<Params = unknown, Query = unknown, Body = unknown, Caller = User> {
  services: Services;
  user: Caller;
  params: Params;
  query: Query;
  body: Body;
  /** Only for a route with `upload`, and only when a file was chosen. */
  file: UploadedFile | undefined;
  /** All of them, for a route with `maxFiles`. */
  files: FormFile[];
  request: Request;
  response: Response;
}

interface Declaration<Params, Query, Body> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** In Express's syntax. */
  path: string;
  /** A path that doesn't fit is a 404; a query or body that doesn't is a 400. */
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** Raises the limit on the body's size. */
  maxBytes?: number;
  /** Takes multipart/form-data too, with one file of up to `maxBytes`. */
  upload?: boolean;
  /** Raises the number of files, which then share `maxBytes`. */
  maxFiles?: number;
}

/** A form's fields as they were typed. */
export type TypedForm = Record<string, unknown>;

interface PageDeclaration<Params, Query, Body, Caller> extends Declaration<Params, Query, Body> {
  /** Another site sends the browser here, without our cookies. It gets no user, and no CSRF token is asked for. */
  fromElsewhere?: boolean;
  handle(context: Context<Params, Query, Body, Caller>): void | Promise<void>;
  /**
   * Shows the form again, as typed, when it is invalid or `handle` refuses it. The status and the layout's
   * `error` are already set. It must authorise for itself, since `handle` may not have run.
   */
  showAgain?(context: Context<Params, Query, TypedForm, Caller>): void | Promise<void>;
}

interface ApiDeclaration<Params, Query, Body, Answer> extends Declaration<Params, Query, Body> {
  summary: string;
  /** The status of success; 200 by default. */
  status?: number;
  /** Request headers, for the OpenAPI document. */
  headers?: z.ZodObject;
  /** Describes the JSON that `handle` returns. */
  answer?: z.ZodType<Answer>;
  /** Media types of an answer that `handle` sends itself, such as a download. */
  produces?: string[];
  handle(context: Context<Params, Query, Body>): NoInfer<Answer> | Promise<NoInfer<Answer>>;
}

export type PageRoute = { kind: 'page' | 'public-page' } & PageDeclaration<
  unknown,
  unknown,
  unknown,
  User | undefined
>;
export type ApiRoute = { kind: 'api' } & ApiDeclaration<unknown, unknown, unknown, unknown>;
export type Route = PageRoute | ApiRoute;

/** For a signed-in user. Anything but a GET needs the CSRF token. */
export function page<Params, Query, Body>(declaration: PageDeclaration<Params, Query, Body, User>): Route {
  return { kind: 'page', ...declaration };
}

/** For anybody. */
export function publicPage<Params, Query, Body>(
  declaration: PageDeclaration<Params, Query, Body, User | undefined>,
): Route {
  return { kind: 'public-page', ...declaration };
}

export const apiRoot = '/api/v1';

/** JSON under /api/v1, for a bearer token or, from our own pages, a session with its CSRF token. */
export function api<Params, Query, Body, Answer = void>(
  declaration: ApiDeclaration<Params, Query, Body, Answer>,
): Route {
  return { kind: 'api', ...declaration, path: apiRoot + declaration.path };
}

/** A row's id in a path, a query or a form. */
export const idField = z.coerce.number().int().min(1).max(2_147_483_647);
