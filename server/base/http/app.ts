import express, { type Express, type RequestHandler } from 'express';
import type { Services } from '../services.ts';
import { dateArrivals } from './arrival.ts';
import { assets } from './assets.ts';
import { dispatch, unknownAddress } from './dispatch.ts';
import { errorHandler } from './errors.ts';
import type { Section } from './navigation.ts';
import { observeRequests } from './observe-requests.ts';
import type { Route } from './route.ts';
import { securityHeaders } from './security-headers.ts';
import { useTemplates } from './templates.ts';

/** Pages hold grades and code, and the next user of a lab computer has a Back button. */
const neverCache: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

export function createApp(services: Services, routes: Route[], sections: Section[] = []): Express {
  const { settings, log } = services;
  const httpsOnly = settings.publicUrl?.startsWith('https:') ?? false;
  const app = express().set('trust proxy', settings.proxies).set('https only', httpsOnly).disable('etag');
  useTemplates(app.set('sections', sections));
  Object.assign(app.locals, { signOnName: settings.signOn?.name, passwordsOff: !settings.passwords });
  app.use(securityHeaders(httpsOnly));
  app.use('/assets', assets());
  app.use(dateArrivals(services.stopping), neverCache, observeRequests(services));
  for (const route of routes) app[route.method](route.path, dispatch(services, route));
  app.use(unknownAddress(services));
  app.use(errorHandler(log));
  return app;
}
