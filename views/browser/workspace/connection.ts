/** A request that came to nothing. The status is 0 when there was no answer at all. */
export class RequestFailure extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }

  /** The same request may well work in a moment. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export interface Identity {
  userId: number;
  csrfToken: string;
}

/** Longer than the server holds any request, so that only a dead connection reaches it. */
const patienceMs = 60_000;

export async function request<Answer>(path: string, init: RequestInit = {}): Promise<Answer> {
  const headers = { Accept: 'application/json', ...init.headers };
  const response = await fetch(path, { ...init, headers, signal: AbortSignal.timeout(patienceMs) }).catch(
    () => {
      throw new RequestFailure(0, 'The server cannot be reached. Check your connection and try again.');
    },
  );
  const answer = (await response.json().catch(() => null)) as (Answer & { error?: string }) | null;
  if (response.ok && answer) return answer;
  if (response.status === 401) throw new RequestFailure(401, 'You are no longer signed in.');
  const message = answer?.error ?? `The server gave no proper answer (HTTP ${response.status}). Try again.`;
  throw new RequestFailure(response.ok ? 0 : response.status, message);
}

/** Sends changes on behalf of the user whom the page was made for. */
export class Connection {
  #identity: Identity;

  constructor(identity: Identity) {
    this.#identity = identity;
  }

  async post<Answer>(path: string, body: object, { headers, ...init }: RequestInit = {}): Promise<Answer> {
    const send = (): Promise<Answer> =>
      request(path, {
        ...init,
        method: 'POST',
        body: JSON.stringify(body),
        headers: { 'Content-Type': 'application/json', 'X-CSRF-Token': this.#identity.csrfToken, ...headers },
      });
    try {
      return await send();
    } catch (error) {
      if (error instanceof RequestFailure && error.status === 403 && (await this.#renewToken()))
        return send();
      throw error;
    }
  }

  /** Signing in again in another tab changes the token. Somebody else's sign-in must not get this code. */
  async #renewToken(): Promise<boolean> {
    const current = await request<Identity>('/workspace/identity');
    if (current.userId !== this.#identity.userId)
      throw new RequestFailure(401, 'Somebody else is signed in now.');
    const isNew = current.csrfToken !== this.#identity.csrfToken;
    this.#identity = current;
    return isNew;
  }
}
