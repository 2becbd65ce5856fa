import { globSync } from 'node:fs';
import express, { Router, type RequestHandler } from 'express';
import { packagePath } from '../../../grader/parent/package-root.ts';

const folder = packagePath('dist/public');

/** The build leaves a compressed copy beside each large script. */
function preferCompressed(): RequestHandler {
  const scripts = new Set(
    globSync('**/*.js.gz', { cwd: folder }).map((file) => `/${file.slice(0, -'.gz'.length)}`),
  );
  return (request, response, next) => {
    if (request.method !== 'GET' || !scripts.has(request.path)) return next();
    response.vary('Accept-Encoding');
    if (request.acceptsEncodings('gzip')) {
      response.type('js').set('Content-Encoding', 'gzip');
      request.url = `${request.path}.gz`;
    }
    next();
  };
}

export function assets(): Router {
  // Only a chunk's name changes with its content. Browsers ask again about the rest.
  const chunks = express.static(`${folder}/chunks`, { immutable: true, maxAge: '1y' });
  return Router().use(preferCompressed()).use('/chunks', chunks).use(express.static(folder));
}
