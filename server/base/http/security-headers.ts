import { randomBytes } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import helmet from 'helmet';

export function securityHeaders(httpsOnly: boolean): RequestHandler[] {
  const self = ["'self'"];
  return [
    (_request, response, next) => {
      // CodeMirror adds its styles at run time, and marks them with this.
      response.locals.cspNonce = randomBytes(16).toString('base64');
      next();
    },
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: {
          defaultSrc: self,
          scriptSrc: self,
          styleSrc: [...self, (_request, response) => `'nonce-${(response as Response).locals.cspNonce}'`],
          imgSrc: [...self, 'data:'],
          workerSrc: self,
          formAction: self,
          objectSrc: ["'none'"],
          baseUri: ["'none'"],
          frameAncestors: ["'none'"],
        },
      },
      referrerPolicy: { policy: 'same-origin' },
      strictTransportSecurity: httpsOnly && { includeSubDomains: false },
      xFrameOptions: { action: 'deny' },
    }),
  ];
}

/** Lifts one directive of the content security policy, for this answer alone. */
export function liftDirective(response: Response, name: 'form-action' | 'frame-ancestors'): void {
  const directives = String(response.get('Content-Security-Policy')).split(';');
  response.set('Content-Security-Policy', directives.filter((each) => !each.startsWith(name)).join(';'));
}

/** For a page that another site shows in a frame or a window of its own. It must give a session no power. */
export function allowFraming(response: Response): void {
  liftDirective(response, 'frame-ancestors');
  response.removeHeader('X-Frame-Options');
  response.removeHeader('Cross-Origin-Opener-Policy');
}
