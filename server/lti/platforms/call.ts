// Every request to a platform is made here.
import type { z } from 'zod';

/**
 * `outage`: the whole platform is down, or asks for a pause. `passing`: this call may work later.
 * `lasting`: sending the same again will not help.
 */
type FailureKind = 'outage' | 'passing' | 'lasting';

/** Its message is a sentence for the staff. */
export class CallFailure extends Error {
  override name = 'CallFailure';
  readonly kind: FailureKind;
  readonly status: number | undefined;
  readonly retryAfterMs: number;

  constructor(
    kind: FailureKind,
    message: string,
    { status, retryAfterMs = 0 }: { status?: number; retryAfterMs?: number } = {},
  ) {
    super(message);
    this.kind = kind;
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }
}

export interface Call {
  url: string;
  /** The origins that may be called. */
  allowed: string[];
  headers?: Record<string, string>;
  /** Makes it a POST. */
  body?: string | URLSearchParams;
  stopping?: AbortSignal;
}

export interface Reply {
  text: string;
  headers: Headers;
}

const limitSeconds = 10;
const limitMebibytes = 8;

/** Another system's words, fit to store and to show in a line. */
export function quoted(text: string): string {
  return text
    .slice(0, 2000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 200)
    .toWellFormed();
}

async function readText({ body, url }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > limitMebibytes * 2 ** 20)
      throw new CallFailure('passing', `${new URL(url).host} sent more than ${limitMebibytes} MiB.`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function kindOf(status: number): FailureKind {
  if ([429, 502, 503, 504].includes(status)) return 'outage';
  return [400, 404, 410, 412, 422].includes(status) ? 'lasting' : 'passing';
}

function refusalBy({ url, status, headers }: Response, text: string): CallFailure {
  const words = /^\s*</.test(text) || !/\p{L}/u.test(text) ? '' : quoted(text);
  const detail = status < 400 ? ', a redirect, which is not followed.' : words ? `: ${words}` : '.';
  const retryAfter = headers.get('Retry-After') ?? '';
  const retryAfterMs =
    (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now()) || 0;
  return new CallFailure(kindOf(status), `${new URL(url).host} answered ${status}${detail}`, {
    status,
    retryAfterMs,
  });
}

export async function call({ url, allowed, headers, body, stopping }: Call): Promise<Reply> {
  const { origin, host } = new URL(url);
  if (!allowed.includes(origin)) {
    throw new CallFailure(
      'passing',
      `${origin} is not among the addresses that this registration allows. An administrator can add it.`,
    );
  }
  const timeout = AbortSignal.timeout(limitSeconds * 1000);
  try {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'User-Agent': 'Treegrade', Accept: 'application/json', ...headers },
      body,
      redirect: 'manual',
      signal: AbortSignal.any([timeout, ...(stopping ? [stopping] : [])]),
    });
    const text = await readText(response);
    if (!response.ok) throw refusalBy(response, text);
    return { text, headers: response.headers };
  } catch (error) {
    if (error instanceof CallFailure || stopping?.aborted) throw error;
    if (timeout.aborted) throw new CallFailure('outage', `${host} did not answer within ${limitSeconds} s.`);
    const { code = 'the connection failed' } = ((error as Error).cause ?? {}) as { code?: string };
    throw new CallFailure('outage', `${host} could not be reached: ${code}.`);
  }
}

/** `what` names the answer, as in "its class list". */
export function parseReply<T>({ text }: Reply, schema: z.ZodType<T>, what: string): T {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new CallFailure('passing', `The platform did not send ${what} as JSON.`);
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const where = parsed.error.issues[0]?.path.join('.');
  throw new CallFailure(
    'passing',
    `The platform sent ${what} ${where ? `without a valid "${where}"` : 'in an unknown form'}.`,
  );
}
