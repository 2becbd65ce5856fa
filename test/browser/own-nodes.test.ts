import { describeInBrowser } from '../support/browser.ts';
import { fileOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

describeInBrowser("an exercise's own nodes", () => {
  const site = useWorkspaceSite();

  test('are known to the editor, in the place of a standard class of that name', async () => {
    const { page } = await site.open('list-copy-random');
    await typeCode(page, 'new _Node(1, null, new Node(2)).random?.children;');
    await see(page, '.cm-lintRange-error', 'children');
    expect(await page.locator('.cm-lintRange-error').count()).toBe(1);
  });

  test('are drawn in their colours, as they were when the invariant broke', async () => {
    const { page } = await site.open('red-black-set');
    await typeCode(page, fileOf('red-black-set', 'mistakes/two-reds-in-a-row.ts'));
    await press(page, 'Submit');
    await see(page, '.counterexample', 'Your structure after operation 3');
    const fills = await page.evaluate(
      `[...[...document.querySelectorAll('.counterexample svg.picture')].at(-1).querySelectorAll('.body')]
        .map((body) => getComputedStyle(body).fill)`,
    );
    expect(fills).toEqual(['rgb(21, 24, 26)', 'rgb(198, 40, 40)', 'rgb(198, 40, 40)']);
  });
});
