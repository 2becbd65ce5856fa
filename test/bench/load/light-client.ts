import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { Client, type Answer } from '../../support/client.ts';

/** The load shares its cores with the server, and `fetch` takes several times the CPU of a plain request. */
export class LightClient extends Client {
  readonly #url: string;

  constructor(site: { url: string }, signedIn: Client) {
    super(site, signedIn.token);
    this.#url = site.url;
    for (const [name, value] of signedIn.cookies) this.cookies.set(name, value);
  }

  override async request(path: string, { method, body, headers }: RequestInit = {}): Promise<Answer> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const sent = request(this.#url + path, { method, headers: { cookie, ...headers } }).end(body);
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    const text = await readText(response);
    const json = response.headers['content-type']?.includes('json') ? JSON.parse(text) : undefined;
    return { status: response.statusCode!, text, json, headers: new Headers(), location: null };
  }
}
