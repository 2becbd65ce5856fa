import type { Page } from 'playwright-core';
import { folderOf } from '../grader/batch/sample-files.ts';
import { describeInBrowser } from '../support/browser.ts';
import { asProject, slug, solution } from '../support/sample-sources.ts';
import { accessibilityFindings } from './accessibility.ts';
import { press, see, useWorkspaceSite } from './workspace-site.ts';

const shownCode = (page: Page) => page.locator('#editor .cm-content:visible');
const tabsOf = (page: Page) => page.locator('#file-tabs [role=tab]:visible').allTextContents();

async function type(page: Page, text: string) {
  await shownCode(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function name(page: Page, button: string, path: string) {
  await press(page, button);
  await page.getByLabel('Path').fill(path);
  await page.keyboard.press('Enter');
}

describeInBrowser('a project in the workspace', () => {
  const site = useWorkspaceSite();
  const open = () => site.open(slug, { viewport: { width: 1366, height: 768 } });

  test('is written in tabs, checked across them, kept and submitted', async () => {
    const { page } = await open();
    const files = asProject(solution);
    await type(page, files['main.ts']);
    await page.locator('.cm-lintRange-error').waitFor();
    expect(await tabsOf(page)).toEqual([]);

    await name(page, 'Add a file', '../search');
    await see(page, '#file-error', 'leaves the project');
    expect(await accessibilityFindings(page)).toEqual([]);
    await press(page, 'Cancel');
    await name(page, 'Add a file', 'search');
    await type(page, files['lib/search.ts']);
    await name(page, 'Rename', 'lib/search.ts');
    await page.getByRole('tab', { name: 'solution.ts' }).click();
    await page.locator('.cm-lintRange-error').waitFor({ state: 'detached' });

    await see(page, '#draft-status', /^Saved$/);
    await page.reload();
    await shownCode(page).waitFor();
    expect(await tabsOf(page)).toEqual(['solution.ts', 'lib/search.ts']);
    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Accepted');

    await page.getByRole('tab', { name: 'lib/search.ts' }).click();
    await press(page, 'Remove');
    expect(await tabsOf(page)).toEqual([]);
    await press(page, 'Undo');
    expect(await shownCode(page).textContent()).toContain('function search');

    await press(page, 'Reset');
    await page.getByRole('tab', { name: 'Submissions' }).click();
    await page.getByRole('button', { name: /^Compare with/ }).click();
    await see(page, '#comparison', '===== lib/search.ts');
    await press(page, 'Restore the earlier code');
    await page.getByRole('tab', { name: 'lib/search.ts' }).waitFor();
  });

  test('is uploaded, and its diagnosis and replay open the file that they name', async () => {
    const { page } = await open();
    const faulty = `export function closestValue(root: TreeNode | null, target: number) {\n  return root!.left!.left!.left!.val;\n}\n`;
    await press(page, 'Upload');
    expect(await accessibilityFindings(page)).toEqual([]);
    await page
      .getByLabel('Or a folder')
      .setInputFiles(folderOf({ ...asProject(faulty), 'node_modules/a.js': '' }));
    await see(page, '#banner', 'Uploaded main.ts, lib/search.ts, in place of solution.ts.');
    expect(await tabsOf(page)).toEqual(['main.ts', 'lib/search.ts']);

    await press(page, 'Submit');
    await see(page, '.diagnosis', 'line 2 of lib/search.ts');
    await see(page, '#editor .faulty-line', 'root!.left');
    expect(await accessibilityFindings(page)).toEqual([]);

    await page.locator('[data-replay]').first().click();
    await see(page, '[data-part=line]', 'Line 2 of main.ts');
    await see(page, '#editor .marked-line', 'export const closestValue');
    await press(page, 'Last step');
    await see(page, '[data-part=line]', 'Line 2 of lib/search.ts');
    await see(page, '#editor .marked-line', 'root!.left');
    await page.goto('/submissions/' + new URL(page.url()).searchParams.get('submission'));
    await see(page, '.listing .faulty-line', 'root!.left');
    expect(await accessibilityFindings(page)).toEqual([]);
  });
});
