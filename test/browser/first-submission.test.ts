import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { slug, solution, starter } from '../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { password } from '../support/users.ts';

describeInBrowser('a new student', () => {
  let browser: Browser;
  let server: TestServer;

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), startTestServer()]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  async function sendAccountForm(page: Page, email: string, button: string) {
    await page.getByLabel('Email address').fill(email);
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: button }).click();
    await page.waitForURL('/exercises');
  }

  async function registerAndOpenExercise(page: Page, email: string) {
    await page.goto('/');
    await page.getByRole('link', { name: 'Register' }).click();
    await page.getByLabel('Name').fill('Sample student');
    await sendAccountForm(page, email, 'Register');
    await page.locator(`main a[href="/exercises/${slug}"]`).first().click();
  }

  /** Gives the score that is shown with the verdict. */
  async function submitUntil(page: Page, verdict: string) {
    await page.getByRole('button', { name: 'Submit', exact: true }).click();
    await page.getByRole('heading', { name: verdict }).waitFor();
    return Number(await page.locator('.score .stat').textContent());
  }

  test('fails with the starter, mends it, gets 100, and finds both submissions after a restart', async () => {
    const email = 'with-script@example.edu';
    const page = await openPage(browser, server);
    await registerAndOpenExercise(page, email);
    const editor = page.locator('#editor .cm-content');
    await editor.waitFor();
    expect(await submitUntil(page, 'Wrong answer')).toBeLessThan(100);
    await editor.click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(solution);
    expect(await submitUntil(page, 'Accepted')).toBe(100);
    expect(page.problems).toEqual([]);

    await server.restart();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await sendAccountForm(page, email, 'Sign in');
    await page.getByRole('link', { name: 'History' }).click();
    await page.waitForURL('/submissions');
    expect(await page.locator('main tbody tr').allInnerTexts()).toEqual([
      expect.stringMatching(/Accepted/),
      expect.stringMatching(/Wrong answer/),
    ]);
  });

  test('submits without JavaScript, and the code is stored as it was typed', async () => {
    const email = 'without-script@example.edu';
    const page = await openPage(browser, server, { javaScriptEnabled: false });
    await registerAndOpenExercise(page, email);
    expect(await submitUntil(page, 'Wrong answer')).toBeLessThan(100);
    const { source } = await server.store.read.submission.findFirstOrThrow({
      where: { user: { email } },
      select: { source: true },
    });
    expect(Buffer.from(source.bytes).toString()).toBe(starter);
  });
});
