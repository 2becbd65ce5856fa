// A small learning platform on loopback, with Moodle's habits or Canvas's. It refuses whatever either is known to.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express, { type Request, type Response } from 'express';
import { launchRoutes, type Visit } from './launches.ts';
import type { Course, Person } from './records.ts';
import { serviceRoutes } from './services.ts';
import { newKey, type Key } from './tokens.ts';

export type Habits = 'Moodle' | 'Canvas';

let sharedKey: Key | undefined;
let made = 0;

export class Platform {
  readonly clientId = `client-${randomUUID()}`;
  readonly deploymentId = '7';
  readonly courses: Course[] = [];
  readonly visits = new Map<string, Visit>();
  readonly registrationTokens = new Set<string>();
  readonly accessTokens = new Map<string, string[]>();
  /** Each breach of the protocol by the tool. */
  readonly complaints: string[] = [];
  /** The path of each request. */
  readonly requests: string[] = [];
  readonly isCanvas: boolean;
  /** To a browser it is another site than 127.0.0.1. */
  readonly url: string;
  readonly #server: Server;
  key = (sharedKey ??= newKey());
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- what the tool said of itself
  tool: any;
  sharesNames = false;
  sharesClassList = true;
  lastToolKey: string | undefined;
  /** Gives something truthy if it has taken a request to a service, or for the configuration. */
  intercept: ((request: Request, response: Response) => unknown) | undefined;

  static async start(habits: Habits = 'Moodle') {
    const app = express();
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const platform = new Platform(server, habits);
    app.use((request, _response, next) => {
      platform.requests.push(request.path);
      next();
    });
    app.use(express.urlencoded(), launchRoutes(platform), serviceRoutes(platform));
    app.use((error: Error, _request: Request, response: Response, _next: unknown) => {
      platform.complaints.push(error.message);
      response.sendStatus(400);
    });
    return platform;
  }

  private constructor(server: Server, habits: Habits) {
    this.#server = server;
    this.isCanvas = habits === 'Canvas';
    this.url = `http://localhost:${(server.address() as AddressInfo).port}`;
  }

  /** Canvas's schools all share one, which is never called. */
  get issuer() {
    return this.isCanvas ? 'https://canvas.example' : this.url;
  }

  get tokenAudience() {
    return this.isCanvas ? 'sso.canvas.example' : `${this.url}/api/token`;
  }

  configuration() {
    return {
      issuer: this.issuer,
      authorization_endpoint: `${this.url}/authorize`,
      token_endpoint: `${this.url}/api/token`,
      jwks_uri: `${this.url}/keys`,
      registration_endpoint: `${this.url}/register`,
      'https://purl.imsglobal.org/spec/lti-platform-configuration': {
        product_family_code: this.isCanvas ? 'canvas' : 'moodle',
      },
      ...(this.isCanvas && { authorization_server: this.tokenAudience }),
    };
  }

  require(condition: unknown, what: string) {
    if (!condition) throw new Error(`The platform wanted ${what}.`);
  }

  /** Where it sends a browser once its administrator has pasted this address. */
  registrationUrl(pasted: string) {
    const token = randomUUID();
    this.registrationTokens.add(token);
    return `${pasted}&${new URLSearchParams({ openid_configuration: `${this.url}/configuration`, registration_token: token })}`;
  }

  /** What clicking a link, or asking for content, opens. */
  startUrl(visit: Visit) {
    const hint = randomUUID();
    this.visits.set(hint, visit);
    return `${this.url}/start/${hint}`;
  }

  framed(src: string) {
    return `${this.url}/frame?${new URLSearchParams({ src })}`;
  }

  addCourse(): Course {
    const course = { id: randomUUID(), title: `Trees ${++made}`, people: [], links: [] };
    this.courses.push(course);
    return course;
  }

  /** Its links stay as they are, under new ids, and have no grades. */
  copyCourse({ links }: Course): Course {
    return Object.assign(this.addCourse(), {
      links: links.map((link) => ({ ...link, id: randomUUID(), scores: [] })),
    });
  }

  enrol(course: Course, role: string, details: Partial<Person> = {}): Person {
    const number = ++made;
    const person = {
      id: `person-${number}`,
      name: `Sample Person ${number}`,
      email: `person-${number}@example.edu`,
      ...details,
      roles: role.split(' '),
    };
    course.people.push(person);
    return person;
  }

  close() {
    this.#server.closeAllConnections();
    return new Promise((resolve) => this.#server.close(resolve));
  }
}
