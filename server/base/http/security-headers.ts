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
