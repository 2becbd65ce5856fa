/* eslint-disable @typescript-eslint/no-explicit-any -- tests look into answers of every shape */
import { hashSecret } from '../../server/base/identity/secrets.ts';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
  json: any;
  location: string | null;
}

type Fields = Record<string, string | string[]>;

const pairs = (fields: Fields) =>
  Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value] as [string, string]),
  );

export interface SentFile {
  field?: string;
  name: string;
  content: string | Uint8Array;
}

/** One visitor: it keeps cookies as a browser does, and follows no redirect. */
export class Client {
  readonly cookies = new Map<string, string>();
  readonly #site: { url: string };
  token: string | undefined;

  constructor(site: { url: string }, token?: string) {
    this.#site = site;
    this.token = token;
  }

  async request(path: string, init: RequestInit = {}): Promise<Answer> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(new URL(path, this.#site.url), {
      redirect: 'manual',
      ...init,
      headers: { ...(cookie && { cookie }), ...init.headers },
    });
    const { status, headers } = response;
    for (const header of headers.getSetCookie()) {
      const [name, value] = header.split(';')[0]!.split('=');
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    const text = await response.text();
    const json = headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return { status, headers, text, json, location: headers.get('location') };
  }

  get(path: string) {
    return this.request(path);
  }

  /** What the site's forms would hold. */
  async csrfToken() {
    if (!this.cookies.has('treegrade_session')) await this.get('/sign-in');
    return hashSecret(`csrf:${this.cookies.get('treegrade_session')}`);
  }

  /** Sends a form with its CSRF token. */
  async post(path: string, fields: Fields = {}, headers: Record<string, string> = {}) {
    const body = new URLSearchParams(pairs({ _csrf: await this.csrfToken(), ...fields }));
    return this.request(path, { method: 'POST', body, headers });
  }

  async upload(path: string, files: SentFile | SentFile[], fields: Fields = {}) {
    const body = new FormData();
    for (const [name, value] of pairs({ _csrf: await this.csrfToken(), ...fields })) body.append(name, value);
    for (const { field = 'file', name, content } of [files].flat())
      body.append(field, new Blob([content]), name);
    return this.request(path, { method: 'POST', body });
  }

  /** `path` comes after /api/v1. It sends the bearer token and no cookie. */
  api(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    return this.request(`/api/v1${path}`, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        cookie: '',
        'content-type': 'application/json',
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...headers,
      },
    });
  }

  /** Gives the id. */
  async submit(slug: string, source: string, assignment?: number | null): Promise<number> {
    const { status, text, json } = await this.api('POST', `/exercises/${slug}/submissions`, {
      source,
      assignment,
    });
    if (status !== 202) throw new Error(`Submitting gave ${status}: ${text}`);
    return json.id;
  }

  /** Gives the submission, once it has its score or its feedback too. */
  async waitFor(id: number, until: 'score' | 'feedback' = 'score') {
    for (let turn = 0; turn < 4; turn++) {
      const { status, text, json } = await this.api('GET', `/submissions/${id}?wait=${until}`);
      if (status !== 200) throw new Error(`Reading submission ${id} gave ${status}: ${text}`);
      if (until === 'score' ? json.status === 'graded' : !json.feedbackPending) return json;
    }
    throw new Error(`Submission ${id} never got its ${until}.`);
  }

  /** For one assignment, or with null as practice. Gives the submission with its score. */
  async handIn(slug: string, source: string, assignment: number | null) {
    return this.waitFor(await this.submit(slug, source, assignment));
  }

  async grade(slug: string, source: string, until: 'score' | 'feedback' = 'score') {
    return this.waitFor(await this.submit(slug, source), until);
  }
}
