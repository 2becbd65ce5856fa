import { describeInBrowser } from '../support/browser.ts';
import { accessibilityFindings } from './accessibility.ts';
import { editorOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

const source = `function maxDepth(root: TreeNode | null): number {
  if (root === null) return 0;
  console.log('at', root.val);
  return 1 + Math.max(maxDepth(root.left), maxDepth(root.rigth));
}`;

describeInBrowser('a diagnosis', () => {
  const site = useWorkspaceSite();

  async function submitted() {
    const { page } = await site.open('max-depth', { viewport: { width: 1366, height: 768 } });
    await typeCode(page, source);
    await press(page, 'Submit');
    await see(page, '#editor .faulty-line', 'rigth');
    return page;
  }

  test('marks its line in the editor, through a replay, until the code is edited', async () => {
    const page = await submitted();
    await see(page, '.diagnosis', 'Did you mean right?');
    expect(await page.locator('.console').allTextContents()).toEqual(['at 1\n']);
    expect(await accessibilityFindings(page)).toEqual([]);

    await page.locator('.counterexample [data-replay]').click();
    await page.locator('#editor .marked-line').waitFor();
    expect(await page.locator('#editor .faulty-line').count()).toBe(1);

    await editorOf(page).focus();
    await page.keyboard.type(' ');
    expect(await page.locator('#editor .faulty-line').count()).toBe(0);
  });

  test('marks its line in the listing, and not in an editor that holds other code', async () => {
    const page = await submitted();
    const workspace = page.url();
    await typeCode(page, `// Another try\n${source}`);
    await see(page, '#draft-status', /^Saved$/);

    await page.goto(`/submissions/${new URL(workspace).searchParams.get('submission')}`);
    expect(await page.locator('.listing .faulty-line').getAttribute('id')).toBe('line-4');

    await page.goto(workspace);
    await page.locator('#editor .faulty-line').waitFor();
    await page.getByRole('button', { name: 'Back to my draft' }).click();
    await see(page, '#editor', 'Another try');
    expect(await page.locator('#editor .faulty-line').count()).toBe(0);
  });
});
