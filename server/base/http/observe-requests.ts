import type { RequestHandler } from 'express';
import type { Services } from '../services.ts';

/** Logs and times each request under its route's pattern, since the address itself may hold a one-time secret. */
export function observeRequests({ log, metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    response.once('finish', () => {
      const milliseconds = performance.now() - started;
      const route = (request.route as { path: string } | undefined)?.path ?? 'unknown';
      const labels = { method: request.method, route, status: response.statusCode };
      metrics.requestSeconds.observe(labels, milliseconds / 1000);
      const level = ['/healthz', '/metrics'].includes(route) ? 'debug' : 'info';
      log[level]({ ...labels, milliseconds: Math.round(milliseconds), ip: request.ip }, 'request');
    });
    next();
  };
}
