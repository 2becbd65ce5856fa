import { describeInBrowser } from '../support/browser.ts';
import { accessibilityFindings } from './accessibility.ts';
import { fileOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

describeInBrowser('the workspace', () => {
  const site = useWorkspaceSite();

  test.each([
    ['tree-codec', 'minus-one-for-null', /Your code on the way\s+text/],
    ['list-fold', 'maps-the-rest-first', /Expected on the way\s+calls/],
    ['heap', 'empty-does-not-throw', /throws RangeError/],
  ])('shows and replays the failure of %s/%s', async (slug, mistake, shown) => {
    const { page } = await site.open(slug, { viewport: { width: 1366, height: 768 } });
    await typeCode(page, fileOf(slug, `mistakes/${mistake}.ts`));
    await press(page, 'Submit');
    await see(page, '.counterexample', shown);
    expect(await accessibilityFindings(page)).toEqual([]);

    await page.locator('.counterexample [data-replay]').click();
    await page.locator('#editor .marked-line').waitFor();
  });
});
