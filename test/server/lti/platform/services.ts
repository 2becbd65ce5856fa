// The test platform's access tokens, class lists and gradebook.
import { randomUUID } from 'node:crypto';
import express, { type Request, type Response } from 'express';
import type { Platform } from './platform.ts';
import { gradeScope, membersScope, roleUri, type Course, type Link, type Score } from './records.ts';
import { verifyToken } from './tokens.ts';

export const columnUrl = (platform: Platform, course: Course, link: Link) =>
  `${platform.url}/api/courses/${course.id}/columns/${link.id}${platform.isCanvas ? '' : '?type_id=1'}`;

/** The status with which a score is refused, if it is. */
function objectionTo({ isCanvas }: Platform, course: Course, link: Link, score: Score) {
  const person = course.people.find(({ id }) => id === score.userId);
  if (course.isConcluded || !person?.roles.includes('Learner')) return isCanvas ? 422 : 400;
  if (!/^\d{4}-.*T.*\.\d+Z$/.test(score.timestamp) || !score.gradingProgress) return 400;
  if (score.scoreGiven !== undefined && !(score.scoreGiven >= 0 && score.scoreMaximum! > 0)) return 400;
  const last = link.scores.findLast(({ userId }) => userId === score.userId);
  const stamp = Date.parse(score.timestamp);
  if (!isCanvas)
    return last && Math.floor(stamp / 1000) <= Math.floor(last.receivedAt / 1000) ? 409 : undefined;
  if (Date.parse(score.submission?.submittedAt ?? '') > Date.now()) return 422;
  return last && stamp < Date.parse(last.timestamp) ? 400 : undefined;
}

export function serviceRoutes(platform: Platform) {
  const { isCanvas, accessTokens } = platform;
  const router = express.Router();
  const seenAssertions = new Set<string>();
  let inHand = 0;

  function sendPage<T>(request: Request, response: Response, all: T[], wrap: (page: T[]) => object) {
    const page = Number(request.query.page ?? 0);
    const size = 50;
    const at = (number: number) => `<${platform.url}${request.path}?page=${number}>`;
    const next = all.length > (page + 1) * size ? `, ${at(page + 1)}; rel="next"` : '';
    response
      .set('Link', `${at(0)}; rel="first"${next}`)
      .json(wrap(all.slice(page * size, (page + 1) * size)));
  }

  const needs = (scope: string) => (request: Request, response: Response, next: () => void) => {
    const granted = accessTokens.get(request.get('Authorization')?.replace('Bearer ', '') ?? '');
    if (granted?.includes(scope)) next();
    else response.sendStatus(401);
  };
  const courseIn = ({ params }: Request) => platform.courses.find(({ id }) => id === params.course)!;

  router.use('/api', async (request, response, next) => {
    if (inHand > 0 || request.get('User-Agent') === 'node') {
      platform.complaints.push(`${request.path} came beside another request, or with no User-Agent`);
      return void response.sendStatus(429);
    }
    inHand++;
    await new Promise((resolve) => setTimeout(resolve, 2));
    inHand--;
    if (!(await platform.intercept?.(request, response))) next();
  });

  router.post('/api/token', async ({ body }, response) => {
    const { iss, sub, aud, jti, kid } = await verifyToken(body.client_assertion, platform.tool.jwks_uri);
    const scopes: string[] = body.scope.split(' ');
    platform.require(body.grant_type === 'client_credentials', 'grant_type');
    platform.require(iss === platform.clientId && sub === iss, "the assertion's issuer");
    platform.require(aud === platform.tokenAudience, "the assertion's audience");
    platform.require(jti && !seenAssertions.has(jti), 'a fresh jti');
    platform.require(
      scopes.every((scope) => platform.tool.scope.split(' ').includes(scope)),
      'a registered scope',
    );
    seenAssertions.add(jti);
    platform.lastToolKey = kid;
    const token = randomUUID();
    accessTokens.set(token, scopes);
    response.json({ access_token: token, token_type: 'Bearer', expires_in: 3600 });
  });

  router.get('/api/courses/:course/members', needs(membersScope), (request, response) => {
    platform.require(request.get('Accept')?.includes('membershipcontainer+json'), 'the type of a class list');
    const members = courseIn(request).people.map(
      ({ id, roles, name, email, studentId, status = 'Active' }) => ({
        user_id: id,
        status,
        roles: isCanvas ? roles.map(roleUri) : roles,
        ...(platform.sharesNames && { name, email, lis_person_sourcedid: studentId }),
      }),
    );
    sendPage(request, response, members, (page) => ({ members: page }));
  });

  router.get('/api/courses/:course/columns', needs(gradeScope('lineitem.readonly')), (request, response) => {
    const course = courseIn(request);
    const columns = course.links.flatMap((link) =>
      link.lineItem ? { ...link.lineItem, id: columnUrl(platform, course, link) } : [],
    );
    sendPage(request, response, columns, (page) => page);
  });

  router.post(
    '/api/courses/:course/columns/:link/scores',
    needs(gradeScope('score')),
    express.json({ type: 'application/vnd.ims.lis.v1.score+json' }),
    (request, response) => {
      const course = courseIn(request);
      const link = course.links.find(({ id }) => id === request.params.link);
      if (!link) return void response.sendStatus(404);
      platform.require(isCanvas || request.query.type_id === '1', "the query of a column's address");
      const score = { ...request.body, receivedAt: Date.now() };
      const status = objectionTo(platform, course, link, score);
      if (status) return void response.status(status).json({ message: 'The score was not taken.' });
      if (!isCanvas && score.scoreGiven > score.scoreMaximum) score.scoreGiven = score.scoreMaximum;
      link.scores.push(score);
      response.sendStatus(200);
    },
  );
  return router;
}
