import type { Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser.ts';
import { addCourse, hoursFromNow } from '../support/course.ts';
import { accessibilityFindings } from './accessibility.ts';
import { editorOf, fileOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

const slug = 'closest-value';
const saved = (page: Page) => see(page, '#draft-status', /^Saved$/);

describeInBrowser('the workspace looks after a student', () => {
  const site = useWorkspaceSite();

  test('a second tab asks before it replaces the first, and signing out clears both', async () => {
    const { page, student } = await site.open(slug);
    const second = await page.context().newPage();
    await second.goto(page.url());
    await typeCode(page, '// first tab');
    await saved(page);
    await typeCode(second, '// second tab');
    await see(second, '#rivals', 'Other code was saved');
    expect((await student.get(`/exercises/${slug}`)).text).toContain('// first tab');
    await press(second, 'Sign out');
    await second.getByRole('link', { name: 'Download solution.ts' }).waitFor();
    await press(second, 'Stay signed in');
    await press(second, 'Keep this code');
    await saved(second);

    await typeCode(second, '// the last edit');
    await press(second, 'Sign out');
    await second.waitForURL('**/sign-in');
    await see(page, 'main', 'You are signed out');
    expect(await page.content()).not.toContain('first tab');
    expect(await page.evaluate('localStorage.length')).toBe(0);
    const drafts = await site.server().store.read.codeDraft.findMany({ where: { userId: student.user.id } });
    expect(drafts).toMatchObject([{ source: '// the last edit' }]);
  });

  test('a result stands beside its own code, and the draft is kept', async () => {
    const { page, student } = await site.open(slug);
    const source = `// handed in\n${fileOf(slug, 'solution.ts')}`;
    const { id } = (await student.api('POST', `/exercises/${slug}/submissions`, { source })).json;
    await student.post(`/exercises/${slug}/draft`, { source: '// my draft' });
    await page.goto(`/submissions/${id}`);
    await page.getByRole('link', { name: 'Open in the workspace' }).click();
    await see(page, '#result .onward', 'See the reference solution');
    await typeCode(page, '// by accident');
    expect(await editorOf(page).innerText()).toContain('// handed in');
    expect(await accessibilityFindings(page)).toEqual([]);
    await press(page, 'Back to my draft');
    expect(await editorOf(page).innerText()).toBe('// my draft');
    expect(await page.locator('#result .verdict').count()).toBe(0);

    await press(page, 'Run');
    await see(page, '#result .verdict', 'Missing function');
    expect(await page.locator('.stale-result').isVisible()).toBe(false);
    await typeCode(page, '// edited');
    await see(page, '#result .stale-result', 'earlier code');

    await page.setViewportSize({ width: 390, height: 768 });
    await page.goto('/submissions');
    const score = await page.getByText('100 / 100').boundingBox();
    expect(score!.x + score!.width).toBeLessThan(390);
  });

  test("an accepted answer leads to the reference, set as code and without the check's marks", async () => {
    const { page } = await site.open('bst-insert');
    const reference = fileOf('bst-insert', 'solution.ts')!;
    expect(reference).toContain('// equivalent(');
    await typeCode(page, reference);
    await press(page, 'Submit');
    await see(page, '#result .groups', /examples: \d+\/\d+/);
    await page.getByRole('link', { name: 'See the reference solution' }).click();
    await see(page, '.listing .tok-keyword', 'function');
    expect(await page.locator('.listing > li').allInnerTexts()).toEqual(
      reference
        .trimEnd()
        .split('\n')
        .filter((line) => !line.includes('// equivalent(')),
    );
    expect(await accessibilityFindings(page)).toEqual([]);
  });

  test('types show their fields, an input its error, and broken code asks before it uses an attempt', async () => {
    const { page, student } = await site.open(slug);
    const course = await addCourse(site.server());
    await course.enrol('student', student);
    await course.assign({ maxAttempts: 2, dueAt: hoursFromNow(30) });
    await page.reload();
    expect(await page.locator('.node-classes').innerText()).toMatch(/class TreeNode[^]*left: TreeNode/);
    await see(page, '#editor', 'TreeNode');
    await page.locator('#editor').getByText('TreeNode', { exact: true }).first().hover();
    await see(page, '.type-tooltip', /val: \w+;\s+left: TreeNode/);

    await page.getByRole('tab', { name: 'Own input' }).click();
    await page.getByLabel('Your input').fill('root = [1,');
    await press(page, 'Run on this input');
    await see(page, '#input-error', /\w/);
    expect(await page.locator('#banner').innerText()).toBe('');

    const count = async () => (await student.api('GET', '/submissions')).json.submissions.length;
    await typeCode(page, 'function (');
    await press(page, 'Submit');
    await see(page, '#submit-dialog', /Line 1: .*one of your 2 remaining attempts/);
    await press(page, 'Keep editing');
    expect(await count()).toBe(0);
    await press(page, 'Submit');
    await press(page, 'Submit anyway');
    await see(page, '#assignments', '1 attempt left');
    expect(await count()).toBe(1);
  });
});
