// The browser's trip to the provider and back.
import type { Response } from 'express';
import { notFound } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { SignOnSettings } from '../base/sign-on-settings.ts';
import { callbackUrl } from '../accounts/sign-ons.ts';
import { beginAttempt, type Attempt, type Secrets } from './attempt.ts';
import type { Person } from './person.ts';
import type { Provider } from './provider.ts';

export function requireSignOn({ settings }: Services): SignOnSettings {
  if (!settings.signOn) throw notFound();
  return settings.signOn;
}

const providers = new WeakMap<Services, Provider>();

async function providerOf(services: Services): Promise<Provider> {
  const settings = requireSignOn(services);
  const { Provider } = await import('./provider.ts');
  if (!providers.has(services)) providers.set(services, new Provider(settings));
  return providers.get(services)!;
}

/** Gives where to send the browser. With `asksAgain`, whoever is still signed in at the provider is not taken for granted. */
export async function setOff(
  services: Services,
  response: Response,
  attempt: Attempt,
  asksAgain: boolean,
): Promise<string> {
  const provider = await providerOf(services);
  return provider.authorizationUrl(await callbackUrl(services), beginAttempt(response, attempt), asksAgain);
}

/** `address` is the request's own, whose host is not to be believed. */
export async function comeBack(services: Services, address: string, secrets: Secrets): Promise<Person> {
  const answer = new URL(await callbackUrl(services));
  answer.search = new URL(address, answer).search;
  return (await providerOf(services)).identify(answer, secrets);
}
