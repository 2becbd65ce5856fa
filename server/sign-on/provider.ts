// Every call to the provider. It is loaded at the first sign-on, so a site without one never loads openid-client.
import * as client from 'openid-client';
import { Refusal } from '../base/refusal.ts';
import type { SignOnSettings } from '../base/sign-on-settings.ts';
import type { Secrets } from './attempt.ts';
import { admitPerson, isComplete, type Person } from './person.ts';
import { callProvider, explainFailure, patienceSeconds } from './provider-calls.ts';

export class Provider {
  readonly #settings: SignOnSettings;
  #known: client.Configuration | undefined;
  #asking: Promise<client.Configuration> | undefined;

  constructor(settings: SignOnSettings) {
    this.#settings = settings;
  }

  /** It asks the provider first each time, so that nobody is sent off to one that is down. */
  async authorizationUrl(callback: string, secrets: Secrets, asksAgain: boolean): Promise<string> {
    try {
      return client.buildAuthorizationUrl(await this.#discover(), {
        redirect_uri: callback,
        scope: 'openid email profile',
        state: secrets.state,
        nonce: secrets.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(secrets.verifier),
        code_challenge_method: 'S256',
        ...(asksAgain && { prompt: 'login' }),
      }).href;
    } catch (error) {
      throw explainFailure(error);
    }
  }

  /** `answer` is the callback's public address, with the query that the browser brought. */
  async identify(answer: URL, { state, nonce, verifier }: Secrets): Promise<Person> {
    try {
      const configuration = this.#known ?? (await this.#discover());
      const tokens = await client.authorizationCodeGrant(configuration, answer, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const idToken = tokens.claims()!;
      const asks = !isComplete(idToken) && configuration.serverMetadata().userinfo_endpoint;
      const userInfo = asks
        ? await client.fetchUserInfo(configuration, tokens.access_token, idToken.sub)
        : {};
      return admitPerson(this.#settings, idToken, userInfo);
    } catch (error) {
      if (error instanceof client.AuthorizationResponseError && error.error === 'access_denied') {
        throw new Refusal(403, `The sign-in was cancelled, or ${this.#settings.name} did not allow it.`);
      }
      throw explainFailure(error);
    }
  }

  /** Those who come while a call is under way share it. */
  #discover(): Promise<client.Configuration> {
    const { issuer, clientId, clientSecret } = this.#settings;
    const authenticate: client.ClientAuth = (server, ...rest) => {
      // Providers differ in how they unescape a Basic header.
      const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      (takesPost ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...rest);
    };
    // The settings allow http only on loopback.
    const onLoopback = issuer.startsWith('http:') ? [client.allowInsecureRequests] : [];
    return (this.#asking ??= client
      .discovery(new URL(issuer), clientId, undefined, authenticate, {
        [client.customFetch]: callProvider,
        timeout: patienceSeconds,
        execute: [client.enableNonRepudiationChecks, ...onLoopback],
      })
      .then((configuration) => (this.#known = configuration))
      .finally(() => (this.#asking = undefined)));
  }
}
