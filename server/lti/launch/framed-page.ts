import type { Response } from 'express';
import { asRefusal, setRefusalStatus, wantsJson } from '../../base/http/errors.ts';
import { publicPage, type Context, type Route } from '../../base/http/route.ts';
import { allowFraming } from '../../base/http/security-headers.ts';
import { Refusal } from '../../base/refusal.ts';
import { CallFailure } from '../platforms/call.ts';
import { LaunchRefusal } from './refusal.ts';

export type FramedContext = Context<unknown, unknown, unknown, unknown>;

export function renderFramed(
  response: Response,
  template: string,
  locals: { title: string; [local: string]: unknown },
): void {
  response.render(`pages/${template}`, { layout: 'framed', ...locals });
}

/** A route that a platform may show in a frame. It knows no session, so being framed lends nobody a user's rights. */
export function framedPage(
  method: 'get' | 'post',
  path: string,
  handle: (context: FramedContext) => Promise<void>,
): Route {
  return publicPage({
    method,
    path,
    fromElsewhere: true,
    async handle(context) {
      const { services, request, response } = context;
      allowFraming(response);
      try {
        await handle(context);
      } catch (error) {
        const refusal = error instanceof CallFailure ? new Refusal(424, error.message) : asRefusal(error);
        if (!refusal || wantsJson(request)) throw refusal ?? error;
        const isForAdministrator = refusal instanceof LaunchRefusal;
        if (isForAdministrator) services.log.warn({ problem: refusal.message }, 'a launch was refused');
        setRefusalStatus(response, refusal);
        renderFramed(response, 'lti/refused', {
          title: 'Treegrade could not be opened',
          message: refusal.message,
          isForAdministrator,
        });
      }
    },
  });
}
