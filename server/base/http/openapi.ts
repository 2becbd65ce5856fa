import { z } from 'zod';
import { graderVersion } from '../../../grader/parent/version.ts';
import type { ApiRoute, Route } from './route.ts';

const errorSchema = z.object({ error: z.string().describe('What went wrong, fit to show to a user.') });

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: target }) {
      if (zodSchema._zod.def.type === 'date') Object.assign(target, { type: 'string', format: 'date-time' });
      // A later release may add fields to an answer.
      if (target.additionalProperties === false && io === 'output') delete target.additionalProperties;
    },
  });
  return described;
}

function parameters(place: 'path' | 'query' | 'header', schema: z.ZodType | undefined): object[] {
  const { properties = {}, required = [] } = schema ? jsonSchema(schema, 'input') : {};
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: place === 'path' || required.includes(name),
    schema: property,
  }));
}

function requestBody({ body, upload }: ApiRoute): object | undefined {
  if (!body && !upload) return undefined;
  const schema = jsonSchema(body ?? z.object({}), 'input');
  const file = { type: 'string', contentMediaType: 'application/octet-stream' };
  const withFile = { ...schema, properties: { ...schema.properties, file } };
  return {
    required: true,
    content: {
      ...(body && { 'application/json': { schema } }),
      ...(upload && { 'multipart/form-data': { schema: withFile } }),
    },
  };
}

function operation(route: ApiRoute): object {
  const { summary, params, query, headers, status = 200, answer, produces = [] } = route;
  const content = {
    ...Object.fromEntries(produces.map((mediaType) => [mediaType, {}])),
    ...(answer && { 'application/json': { schema: jsonSchema(answer, 'output') } }),
  };
  return {
    summary,
    parameters: [
      ...parameters('path', params),
      ...parameters('query', query),
      ...parameters('header', headers),
    ],
    requestBody: requestBody(route),
    responses: {
      [status]: { description: 'Success.', content },
      default: { $ref: '#/components/responses/Refusal' },
    },
  };
}

/** Made from the schemas that validate the requests. */
export function openApiDocument(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes.filter((candidate) => candidate.kind === 'api')) {
    (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[route.method] = operation(route);
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Treegrade', version: graderVersion },
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        Refusal: {
          description: 'What you may not see is a 404. A 429 or a 503 comes with Retry-After.',
          content: { 'application/json': { schema: jsonSchema(errorSchema, 'output') } },
        },
      },
    },
  };
}
