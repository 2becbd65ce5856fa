// The four addresses that a platform knows.
import { typedForm } from '../../base/http/body.ts';
import { validate } from '../../base/http/validate.ts';
import { publicKeys } from '../platforms/keys.ts';
import { registerPlatform, registrationQuery } from '../platforms/registration.ts';
import { renderFramed, type FramedContext } from './framed-page.ts';
import { beginLaunch, isForChoosing, readLogin, requirePlatformFor } from './login.ts';
import { requireAdmissible, showChoosing } from './steps.ts';
import { entryPath, forget, handleOf, isFramed, recall, remember } from './tickets.ts';
import { launchFields, verifyLaunch } from './verify.ts';

export async function logIn({ services, request, response }: FramedContext): Promise<void> {
  const login = readLogin(request.method === 'POST' ? typedForm(request) : request.query);
  const platform = await requirePlatformFor(services.store.read, login);
  if (isFramed(request) && !isForChoosing(login)) {
    // In a window of its own our cookies are first-party. It leaves before the platform has used up its hints.
    const href = `/lti/login?${new URLSearchParams(login).toString()}`;
    return renderFramed(response, 'lti/new-window', { title: 'Treegrade opens in a new window', href });
  }
  const { state, url } = await beginLaunch(services, platform, login, request.ip ?? '');
  remember(response, state);
  response.redirect(302, url);
}

export async function receiveLaunch({ services, request, response }: FramedContext): Promise<void> {
  const fields = validate(launchFields, typedForm(request));
  const launch = await verifyLaunch(
    services.store,
    fields,
    recall(request, handleOf(fields.state)) === fields.state,
  );
  forget(response, fields.state);
  await requireAdmissible(services.store.read, launch);
  if (launch.choosing) return showChoosing(services, response, launch);
  // The session's cookie does not come with another site's form, but does with the next request.
  remember(response, launch.ticket);
  response.redirect(303, entryPath(launch));
}

export async function showKeys({ services, response }: FramedContext): Promise<void> {
  response.json(await publicKeys(services.store));
}

export async function register({ services, request, response }: FramedContext): Promise<void> {
  const platform = await registerPlatform(services, validate(registrationQuery, request.query));
  renderFramed(response, 'lti/registered', { title: 'Treegrade is registered', scripts: ['lti'], platform });
}
