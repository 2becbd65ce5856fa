import type { Request, RequestHandler, Response } from 'express';
import { ChangedMeanwhile } from '../fingerprint.ts';
import type { User } from '../identity/user.ts';
import { notFound, Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import { bodyReader, typedForm, type Body } from './body.ts';
import { asRefusal, setRefusalStatus, wantsJson } from './errors.ts';
import { bearerToken, identify, issueCsrfToken, requireCsrfToken } from './identity.ts';
import { jsonInTurns } from './json.ts';
import { navigationFor } from './navigation.ts';
import { takeNotice } from './notice.ts';
import type { ApiRoute, Context, PageRoute, Route } from './route.ts';
import { validate } from './validate.ts';

function parseAddress(route: Route, request: Request): Pick<Context, 'params' | 'query'> {
  const params = route.params?.safeParse(request.params);
  if (params?.success === false) throw notFound();
  return { params: params?.data, query: route.query && validate(route.query, request.query) };
}

function parseBody(route: Route, request: Request, { refusal }: Body): unknown {
  if (refusal) throw refusal;
  return route.body && validate(route.body, typedForm(request));
}

function apiHandler(services: Services, route: ApiRoute): RequestHandler {
  const readBody = bodyReader(route);
  return async (request, response) => {
    const token = bearerToken(request);
    const user = await identify(services.store.read, request, token);
    if (!user) throw new Refusal(401, 'Sign in, or send a valid token as "Authorization: Bearer TOKEN".');
    const received = await readBody(request, response);
    if (token === undefined && route.method !== 'get') requireCsrfToken(request);
    const address = parseAddress(route, request);
    const body = parseBody(route, request, received);
    response.status(route.status ?? 200);
    const answer = await route.handle({
      services,
      user,
      ...address,
      body,
      file: received.files?.[0],
      files: received.files ?? [],
      request,
      response,
    });
    if (response.headersSent) return;
    if (answer === undefined) response.end();
    else response.type('json').send(await jsonInTurns(answer));
  };
}

function prepareLayout(request: Request, response: Response, user: User | undefined): void {
  const isPageView = request.method === 'GET' && !wantsJson(request);
  Object.assign(response.locals, {
    user,
    here: request.path,
    nav: user ? navigationFor(user, request) : [],
    csrfToken: issueCsrfToken(request, response),
    notice: isPageView ? takeNotice(request, response) : undefined,
  });
}

function askToSignIn(request: Request, response: Response): void {
  if (!['GET', 'HEAD'].includes(request.method) || wantsJson(request)) {
    throw new Refusal(
      401,
      'You are not signed in any more, so nothing was changed. Sign in and send it again.',
    );
  }
  response.redirect(303, `/sign-in?next=${encodeURIComponent(request.originalUrl)}`);
}

function pageHandler(services: Services, route: PageRoute): RequestHandler {
  const readBody = bodyReader(route);
  return async (request, response) => {
    // An ordinary form is read first, so that an error page can hand its code back. A large one needs a user.
    const small = route.maxBytes === undefined ? await readBody(request, response) : undefined;
    const user = route.fromElsewhere ? undefined : await identify(services.store.read, request, undefined);
    if (!user && route.kind === 'page') return askToSignIn(request, response);
    // Its CSRF cookie would replace a session that the browser has held back.
    if (!route.fromElsewhere) prepareLayout(request, response, user);
    const received = small ?? (await readBody(request, response));
    if (route.method !== 'get' && !route.fromElsewhere) requireCsrfToken(request);
    const context = {
      services,
      user,
      ...parseAddress(route, request),
      file: received.files?.[0],
      files: received.files ?? [],
      request,
      response,
    };
    try {
      await route.handle({ ...context, body: parseBody(route, request, received) });
    } catch (err) {
      const refusal = asRefusal(err);
      if (!refusal || refusal.status === 404 || !route.showAgain || wantsJson(request)) throw err;
      if (refusal.status >= 500) services.log.error({ err }, 'a request failed');
      setRefusalStatus(response, refusal);
      response.locals.error = refusal.message;
      const body = {
        ...typedForm(request),
        ...(refusal instanceof ChangedMeanwhile && { seen: refusal.seen }),
      };
      await route.showAgain({ ...context, body });
    }
  };
}

/** What every route goes through: who is asking, the CSRF token, validation, and only then its own code. */
export function dispatch(services: Services, route: Route): RequestHandler {
  return route.kind === 'api' ? apiHandler(services, route) : pageHandler(services, route);
}

export function unknownAddress({ store }: Services): RequestHandler {
  return async (request, response) => {
    if (wantsJson(request)) throw notFound('route');
    const user = await identify(store.read, request, undefined);
    if (user) prepareLayout(request, response, user);
    throw notFound();
  };
}
