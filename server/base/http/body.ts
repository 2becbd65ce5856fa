import express, { type Request, type RequestHandler, type Response } from 'express';
import { Refusal } from '../refusal.ts';
import type { Route, TypedForm } from './route.ts';
import { readUpload, type FormFile } from './upload.ts';

/** Room for the largest source, even when every character of it is escaped. */
const defaultMaxBytes = 1024 * 1024;

export interface Body {
  files?: FormFile[];
  /** To be thrown once the sender is known. */
  refusal?: Refusal | undefined;
}

function tooLarge(maxBytes: number): Refusal {
  const limit = `${Number((maxBytes / 1024 / 1024).toFixed(1))} MiB`;
  return new Refusal(
    413,
    `What you sent is larger than ${limit}, which is the most that this address takes.`,
  );
}

function refusalFor(error: unknown, maxBytes: number): Refusal {
  const { type, status = 400, message } = error as { type?: string; status?: number; message: string };
  if (type === 'entity.too.large') return tooLarge(maxBytes);
  if (type === 'entity.parse.failed') return new Refusal(400, `The body is not valid JSON: ${message}`);
  return new Refusal(status, `The body could not be read: ${message}.`);
}

/** Gives the function that reads a request's body into `request.body`. */
export function bodyReader(route: Route): (request: Request, response: Response) => Promise<Body> {
  const limit = route.maxBytes ?? defaultMaxBytes;
  const parsers: RequestHandler[] =
    route.kind === 'api'
      ? [express.json({ limit, type: () => true })]
      : [express.urlencoded({ limit, parameterLimit: 5000 }), express.json({ limit })];

  return async (request, response) => {
    if (route.method === 'get') return {};
    if (route.upload && request.is('multipart/form-data')) {
      const { fields, files, oversized } = await readUpload(request, limit, route.maxFiles);
      request.body = fields;
      return { files, refusal: oversized ? tooLarge(limit) : undefined };
    }
    for (const parse of parsers) {
      const error = await new Promise((resolve) => void parse(request, response, resolve));
      if (error) throw refusalFor(error, limit);
    }
    return {};
  };
}

export function typedForm(request: Request): TypedForm {
  return (request.body ?? {}) as TypedForm;
}

/** The fingerprint of what the sender last saw: a form's `seen`, or a program's If-Match. */
export function seenBy(request: Request): string | undefined {
  const seen = typedForm(request).seen ?? request.get('If-Match')?.replace(/^(W\/)?"|"$/g, '');
  return typeof seen === 'string' && seen !== '*' ? seen : undefined;
}
