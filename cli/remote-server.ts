import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { printableLine } from '../grader/parent/reports/printable.ts';
import { InputError } from '../grader/shared/input-error.ts';
import type { ProgressDisplay } from './progress.ts';

const lineSchema = z.object({
  progress: z.object({ done: z.number(), total: z.number() }).optional(),
  result: z.unknown().optional(),
  error: z.string().optional(),
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readToken(): string {
  const token = process.env.TREEGRADE_TOKEN?.trim();
  if (!token) {
    throw new InputError(
      '--server needs an API token in TREEGRADE_TOKEN. `treegrade token create` makes one.',
    );
  }
  // Checked here because fetch would put a malformed one in its error, and so in a CI log.
  if (!/^[!-~]+$/.test(token)) throw new InputError('TREEGRADE_TOKEN must hold the token alone.');
  return token;
}

function parseAddress(server: string): URL {
  const url = URL.parse(server);
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) {
    throw new InputError('--server needs an address such as https://grade.example.edu.');
  }
  return url;
}

/** The last line of a stream of progress, or the whole of a plain answer. */
async function readAnswer(
  response: Response,
  display: ProgressDisplay,
): Promise<z.output<typeof lineSchema>> {
  if (!response.body || !response.headers.get('content-type')?.includes('ndjson')) {
    const json = parseJson(await response.text());
    return response.ok ? { result: json } : (lineSchema.safeParse(json).data ?? {});
  }
  for await (const text of createInterface({ input: Readable.fromWeb(response.body) })) {
    const line = lineSchema.parse(JSON.parse(text));
    if (line.progress) display.update(line.progress);
    else if ('result' in line || 'error' in line) return line;
  }
  throw new Error('the answer was cut short');
}

/** Posts to the API of the server that `--server` names, and shows the progress that it sends. */
export async function postToServer<T>(
  server: string,
  request: { path: string; body: object; answer: z.ZodType<T> },
  display: ProgressDisplay,
): Promise<T> {
  const { origin, protocol, hostname } = parseAddress(server);
  const token = readToken();
  if (protocol === 'http:' && !['localhost', '127.0.0.1', '[::1]'].includes(hostname)) {
    display.notice(`${origin} is not HTTPS, so the token and the hidden tests travel unencrypted.`);
  }
  const brokenOff = (what: string) => (error: Error) => {
    throw new InputError(
      `${what} (${(error.cause instanceof Error && error.cause.message) || error.message}).`,
    );
  };

  const response = await fetch(`${origin}/api/v1${request.path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      accept: 'application/x-ndjson',
    },
    body: JSON.stringify(request.body),
    // What is sent is meant for this address alone.
    redirect: 'manual',
  }).catch(brokenOff(`Could not reach ${origin}`));
  if (response.status === 401)
    throw new InputError(`${origin} does not accept the token in TREEGRADE_TOKEN.`);

  const { result, error } = await readAnswer(response, display).catch(
    brokenOff(`Lost the connection to ${origin}. It is safe to run the command again`),
  );
  if (error !== undefined) throw new InputError(`${origin}: ${printableLine(error)}`);
  const answer = request.answer.safeParse(result);
  if (answer.success) return answer.data;
  const location = response.headers.get('location');
  const detail = location ? `it redirects to ${printableLine(location)}` : `HTTP ${response.status}`;
  throw new InputError(`${origin} did not answer as a Treegrade server does (${detail}).`);
}
