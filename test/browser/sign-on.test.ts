import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { addCourse } from '../support/course.ts';
import {
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../support/sign-on.ts';
import { password } from '../support/users.ts';
import { accessibilityFindings } from './accessibility.ts';

describeInBrowser('single sign-on', () => {
  let provider: TestProvider;
  let server: SignOnServer;
  let browser: Browser;

  beforeAll(async () => {
    provider = await startProvider();
    [server, browser] = await Promise.all([
      startSignOnServer(provider, { TREEGRADE_OIDC_NAME: 'Sample University' }),
      launchBrowser(),
    ]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close(), provider?.stop()]));

  const open = (width = 1366) => openPage(browser, server, { viewport: { width, height: 768 } });
  const signOn = (page: Page) => page.getByRole('link', { name: 'Sign in with Sample University' }).click();
  const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

  async function logIn(page: Page, { sub }) {
    await page.getByLabel('User').fill(sub);
    await press(page, 'Continue');
  }

  async function expectUsable(page: Page, words: string) {
    await page.getByText(words).first().waitFor();
    await page.waitForLoadState();
    expect(await accessibilityFindings(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
      page.viewportSize()!.width,
    );
  }

  test('a listed student reaches the page that they wanted, and the next user of the browser is asked who they are', async () => {
    const [page, person, course] = [await open(), provider.addPerson(), await addCourse(server)];
    await course.call('POST', '/people', { name: person.name, email: person.email });
    await page.goto(course.path);
    await expectUsable(page, 'Or use a Treegrade password');
    await signOn(page);
    await logIn(page, person);
    await page.getByText(`You are in ${course.code}.`).waitFor();
    expect(page.url()).toBe(server.url + course.path);

    await press(page, 'Sign out');
    await signOn(page);
    await logIn(page, { sub: '' });
    await expectUsable(page, 'The sign-in was cancelled');
    expect(page.problems).toEqual([]);
  });

  test('someone with a password is told how to join, and does', async () => {
    const [page, { user }] = [await open(), await server.addUser({ role: 'instructor' })];
    const person = provider.addPerson({ email: user.email });
    await page.goto('/sign-in');
    await signOn(page);
    await logIn(page, person);
    await expectUsable(page, 'Your address has an account');
    await page.getByRole('link', { name: 'Sign in to it' }).click();
    await page.getByLabel('Email address').fill(user.email);
    await page.getByLabel('Password').fill(password);
    await press(page, 'Sign in');
    await press(page, 'Join the accounts');
    await logIn(page, person);
    await expectUsable(page, 'You can now sign in with Sample University.');
    expect(page.problems).toEqual([]);
  });

  test('on a phone, the owner of an address that somebody else registered gets an account', async () => {
    const [page, { user }] = [await open(390), await server.addUser()];
    const person = provider.addPerson({ email: user.email });
    await page.goto('/account');
    await signOn(page);
    await logIn(page, person);
    await expectUsable(page, 'That was not me');
    await press(page, 'Create my account');
    await page.getByText(`You sign in with Sample University, as ${user.email}.`).waitFor();
    expect(await page.getByLabel('Name').inputValue()).toBe(person.name);
    expect(page.problems).toEqual([]);
  });

  test("with passwords off and the provider down, the command line's link signs an administrator in", async () => {
    const { user } = await server.join(await server.addUser({ role: 'admin' }), provider.addPerson());
    Object.assign(server.env, { TREEGRADE_PASSWORDS: 'off' });
    await server.restart();
    provider.faults.set('/.well-known/openid-configuration', (response) => response.writeHead(503).end());
    const page = await open();
    await page.goto('/admin');
    await signOn(page);
    await expectUsable(page, 'The sign-on provider is unavailable');
    await page.goto((await server.command('user', 'link', user.email)).stdout.trim());
    await expectUsable(page, 'Sign in with this link');
    await press(page, 'Sign in');
    await page.getByRole('link', { name: 'Admin', exact: true }).click();
    await expectUsable(page, 'passwords are off');
  });
});
