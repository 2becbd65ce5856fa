import type { Browser } from 'playwright-core';
import { addComparedClass } from '../server/similarity/compared-class.ts';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { accessibilityFindings } from './accessibility.ts';

describeInBrowser('similar code', () => {
  let server: TestServer;
  let browser: Browser;
  let world: Awaited<ReturnType<typeof addComparedClass>>;

  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
    world = await addComparedClass(server);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test.each([1366, 390])('at %i px, staff get from the assignment to a shared passage', async (width) => {
    const page = await openPage(browser, server, {
      as: world.course.instructor,
      viewport: { width, height: 768 },
    });
    async function expectUsable() {
      await page.waitForLoadState();
      expect(await accessibilityFindings(page)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    }

    await page.goto(world.assignment.path);
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'All attempts' }).click();
    expect((await download).suggestedFilename()).toMatch(/all attempts\.zip$/);

    await page.getByRole('link', { name: 'Similar code' }).click();
    await expectUsable();
    await page.getByRole('link', { name: 'Side by side' }).first().click();
    await expectUsable();

    await page.locator('#a-1').click();
    const twin = (await page.locator('#b-1:target').boundingBox())!;
    expect(twin.y).toBeGreaterThanOrEqual(0);
    expect(twin.y).toBeLessThan(768);
    await page.getByRole('link', { name: 'Next pair' }).click();
    await page.getByText('Both are in a group of 4.').waitFor();
    expect(page.problems).toEqual([]);
  });
});
