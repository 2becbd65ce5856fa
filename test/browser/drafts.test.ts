import type { Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser.ts';
import { password } from '../support/users.ts';
import { editorOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

const slug = 'closest-value';
const saved = (page: Page) => see(page, '#draft-status', /^Saved$/);

describeInBrowser("a student's code", () => {
  const site = useWorkspaceSite();

  test('is saved on the server, and leaves no copy in the browser', async () => {
    const { page, student } = await site.open(slug);
    await typeCode(page, '// work in progress');
    await saved(page);
    expect((await student.get(`/exercises/${slug}`)).text).toContain('// work in progress');
    expect(await page.evaluate('localStorage.length')).toBe(0);
  });

  test('outlives a reload while the server cannot be reached', async () => {
    const { page, student } = await site.open(slug);
    await page.context().route('**/draft*', (route) => route.abort());
    await typeCode(page, '// typed offline');
    await see(page, '#draft-status', 'in this browser only');
    await page.reload();
    await see(page, '#editor', 'typed offline');
    await page.context().unroute('**/draft*');
    await saved(page);
    expect((await student.get(`/exercises/${slug}`)).text).toContain('// typed offline');
  });

  test('left unsaved here does not replace a newer draft from elsewhere', async () => {
    const { page, student } = await site.open(slug);
    await page.context().route('**/draft*', (route) => route.abort());
    await typeCode(page, '// old laptop');
    await see(page, '#draft-status', 'in this browser only');
    await student.post(`/exercises/${slug}/draft`, { source: '// lab computer' });
    await page.evaluate("addEventListener('visibilitychange', (event) => event.stopPropagation(), true)");
    await page.reload();
    await see(page, '#rivals', 'unsaved code');
    expect(await editorOf(page).innerText()).toBe('// lab computer');
    await press(page, 'Compare');
    await press(page, 'Restore the earlier code');
    await see(page, '#editor', 'old laptop');
  });

  test('is submitted from the same page after its sign-in has expired', async () => {
    const { page, student } = await site.open(slug);
    await site.server().store.write((tx) => tx.session.deleteMany({ where: { userId: student.user.id } }));
    await typeCode(page, '// after midnight');
    await press(page, 'Submit');
    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: /Sign in again/ }).click(),
    ]);
    await tab.locator('[name=email]').fill(student.user.email);
    await tab.locator('[name=password]').fill(password);
    await tab.keyboard.press('Enter');
    await tab.waitForURL('**/exercises');
    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Missing function');
    expect(await editorOf(page).innerText()).toBe('// after midnight');
  });

  test('is stored once on a slow double click', async () => {
    const { page, student } = await site.open(slug);
    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Wrong answer');
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await press(page, 'Run');
    await see(page, '#result .verdict', 'examples right');
    expect((await student.api('GET', '/submissions')).json.submissions).toHaveLength(1);
  });

  test('is stored once when the answer to Submit is lost and it is sent again', async () => {
    const { page, student } = await site.open(slug);
    await page.route(
      '**/api/v1/exercises/*/submissions',
      async (route) => {
        expect((await route.fetch()).status()).toBe(202);
        await route.fulfill({ status: 503, body: 'The proxy gave up.' });
      },
      { times: 1 },
    );
    await typeCode(page, '// only once');
    await press(page, 'Submit');
    await see(page, '#banner', 'Your code is still here');
    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Missing function');
    expect((await student.api('GET', '/submissions')).json.submissions).toHaveLength(1);
  });
});
