import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, Request, Response } from 'express';
import { InputError } from '../../../grader/shared/input-error.ts';
import type { Log } from '../log.ts';
import { Refusal } from '../refusal.ts';
import { isUnstorableText, outageCause } from '../store/failures.ts';
import { typedForm } from './body.ts';

/** What to tell the sender, or undefined for a fault of ours. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal(400, error.message);
  if (error instanceof URIError) return new Refusal(400, 'This address is malformed.');
  if (isUnstorableText(error)) return new Refusal(400, 'Text cannot hold the character U+0000.');
  const cause = outageCause(error);
  if (!cause) return undefined;
  return new Refusal(503, `The database is unavailable: ${cause}. Keep your work, and try again shortly.`, 5);
}

export function setRefusalStatus(response: Response, { status, retryAfterSeconds }: Refusal): void {
  response.status(status);
  if (retryAfterSeconds) response.set('Retry-After', String(retryAfterSeconds));
}

export function wantsJson(request: Request): boolean {
  return request.path.startsWith('/api/') || request.accepts(['html', 'json']) === 'json';
}

export function errorHandler(log: Log): ErrorRequestHandler {
  return (err: unknown, request, response, _next) => {
    const refusal =
      asRefusal(err) ?? new Refusal(500, 'Something went wrong on our side. It has been logged.');
    const { status, message } = refusal;
    if (status >= 500) log.error({ err }, 'a request failed');
    if (response.headersSent) return void response.destroy();
    setRefusalStatus(response, refusal);
    // The route may have begun a download.
    response.removeHeader('Content-Disposition');
    response.removeHeader('Content-Type');
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (wantsJson(request)) return void response.json({ error: message });
    // Without JavaScript this page replaces the editor, so it hands the code back.
    const { source } = typedForm(request);
    response.render('pages/error', {
      title: STATUS_CODES[status],
      error: undefined,
      message,
      signedOut: status === 401,
      source: typeof source === 'string' ? source : undefined,
    });
  };
}
