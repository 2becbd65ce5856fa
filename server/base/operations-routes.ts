import { bearerToken } from './http/identity.ts';
import { publicPage, type Route } from './http/route.ts';
import { sameSecret } from './identity/secrets.ts';
import { notFound } from './refusal.ts';
import type { Services } from './services.ts';

async function healthOf({ stopping, queue, grader }: Services): Promise<string> {
  if (stopping.aborted) return 'stopping';
  const failure = (problem: string) => (): string => problem;
  const problems = await Promise.all([
    queue.depth('grade').then(() => undefined, failure('the database is unavailable')),
    grader.warm().then(() => undefined, failure('the sandbox does not start')),
  ]);
  return problems.find(Boolean) ?? 'ok';
}

export const operationsRoutes: Route[] = [
  publicPage({
    method: 'get',
    path: '/healthz',
    async handle({ services, response }) {
      const status = await healthOf(services);
      response.status(status === 'ok' ? 200 : 503).json({ status });
    },
  }),
  publicPage({
    method: 'get',
    path: '/metrics',
    async handle({ services: { settings, metrics }, request, response }) {
      const token = bearerToken(request);
      if (!settings.metricsToken || !token || !sameSecret(token, settings.metricsToken)) throw notFound();
      response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
    },
  }),
];
