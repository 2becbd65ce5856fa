import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

export const fileOf = (slug: string, path: string) => readBundledVersion(slug).files[path];

/** One server and browser for a test file. Each test gets a new student, and must raise no error in the page. */
export function useWorkspaceSite() {
  let server: TestServer;
  let browser: Browser;
  const pages: Awaited<ReturnType<typeof openPage>>[] = [];
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterEach(async () => {
    const opened = pages.splice(0);
    await Promise.all(opened.map((page) => page.context().close()));
    expect(opened.flatMap((page) => page.problems)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return {
    server: () => server,
    async open(slug: string, options: BrowserContextOptions = {}) {
      const student = await server.addUser();
      const page = await openPage(browser, server, {
        as: student,
        viewport: { width: 1440, height: 900 },
        ...options,
      });
      pages.push(page);
      await page.goto(`/exercises/${slug}`);
      return { page, student };
    },
  };
}

export const editorOf = (page: Page) => page.locator('#editor .cm-content');

export async function typeCode(page: Page, source: string) {
  await editorOf(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** Waits for the text to show there, and fails if it never does. */
export const see = (page: Page, selector: string, text: string | RegExp) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();
