import { describeInBrowser } from '../support/browser.ts';
import { accessibilityFindings } from './accessibility.ts';
import { editorOf, fileOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

const slug = 'closest-value';

describeInBrowser('the workspace', () => {
  const site = useWorkspaceSite();

  test('shows a failing starter its bug, then full marks once mended, with no reload', async () => {
    const { page } = await site.open(slug);
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.reload();
    await page.locator('.statement svg').first().waitFor();
    page.on('load', () => page.problems.push('The page was loaded again.'));

    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Wrong answer');
    await page.locator('#result .hint').waitFor();
    expect(await page.locator('.counterexample figcaption').allTextContents()).toEqual([
      'Input',
      'Expected',
      'Your answer',
    ]);
    expect(await page.locator('.counterexample .input svg').count()).toBe(1);
    expect(await accessibilityFindings(page)).toEqual([]);

    await typeCode(page, fileOf(slug, 'solution.ts'));
    await page.keyboard.press('Control+Shift+Enter');
    await see(page, '#announcement', '100 / 100 Accepted');
    expect(requests.filter((url) => !url.startsWith(site.server().url) && !url.startsWith('data:'))).toEqual(
      [],
    );
  });

  test('runs on the examples and on a typed input, showing output as text and storing nothing', async () => {
    const { page, student } = await site.open(slug);
    await typeCode(
      page,
      'function closestValue(root: unknown, target: number) { console.log("<b>", target); return 4; }',
    );
    await page.keyboard.press('Control+Enter');
    await see(page, '#result .verdict', 'examples right');
    expect(await page.locator('#editor .cm-line').count()).toBe(1);

    await page.getByRole('tab', { name: 'Own input' }).click();
    await page.getByLabel('Your input').fill('root = [9, 4\ntarget = 5');
    await press(page, 'Run on this input');
    await see(page, '#input-error', 'root');
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.getByLabel('Your input').fill('root = [9, 4]\ntarget = 5');
    await page.keyboard.press('Control+Enter');
    await see(page, '#result .verdict', 'Right on your input');
    expect((await page.locator('#result .console').innerText()).trim()).toBe('<b> 5');
    expect((await student.api('GET', '/submissions')).json.submissions).toEqual([]);
  });

  test('links an error to its line in the editor', async () => {
    const { page } = await site.open(slug);
    await typeCode(page, 'function closestValue(root) {\n  const a = 1;\n  return root.no.such;\n}');
    await press(page, 'Run');
    await page
      .getByRole('link', { name: /^Line 3/ })
      .first()
      .click();
    await see(page, '.marked-line', 'root.no.such');
  });

  test("checks types, completes the provided classes, and lets a student's own class shadow them", async () => {
    const { page } = await site.open(slug);
    await typeCode(page, 'const node = new TreeNode(1);\nconsole.log(node.colour);\n');
    await see(page, '.cm-lintRange-error', 'colour');
    expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['colour']);
    await page.keyboard.type('node.le');
    await see(page, '.cm-tooltip-autocomplete', 'left');

    await typeCode(page, 'class TreeNode { colour = 1; }\nnew TreeNode().colour;\nnew TreeNode().left;');
    await see(page, '.cm-lintRange-error', 'left');
    expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['left']);
  });

  test('lets the keyboard out of the editor', async () => {
    const { page } = await site.open(slug);
    await editorOf(page).focus();
    for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Height of the editor');
  });

  test('resets, compares and restores, and each can be undone', async () => {
    const { page } = await site.open(slug);
    await typeCode(page, '// first try');
    await press(page, 'Submit');
    await see(page, '#result .verdict', 'Missing function');
    await press(page, 'Reset');
    await see(page, '#editor', 'closestValue');
    await press(page, 'Undo');
    await see(page, '#editor', 'first try');

    await typeCode(page, '// second try');
    await page.getByRole('tab', { name: 'Submissions' }).click();
    await page.getByRole('button', { name: /^Compare with/ }).click();
    await see(page, 'dialog .cm-deletedChunk', 'first try');
    expect(await accessibilityFindings(page)).toEqual([]);
    await press(page, 'Close');
    expect(await editorOf(page).innerText()).toBe('// second try');
    await page.getByRole('button', { name: /^Restore submission/ }).click();
    await see(page, '#editor', 'first try');
  });

  test('fits a phone, as do the pages round it', async () => {
    const { page } = await site.open('list-reverse', {
      viewport: { width: 360, height: 740 },
      hasTouch: true,
    });
    await typeCode(page, fileOf('list-reverse', 'mistakes/leaves-a-cycle.ts'));
    await press(page, 'Submit');
    await page.locator('.counterexample').waitFor();
    const id = new URL(page.url()).searchParams.get('submission');
    for (const path of [undefined, '/exercises', '/submissions', `/submissions/${id}`]) {
      if (path) await page.goto(path);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
      expect(await accessibilityFindings(page)).toEqual([]);
    }
  });

  test('remembers the chosen theme', async () => {
    const { page } = await site.open(slug);
    await press(page, 'Dark theme');
    await page.reload();
    expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('dark');
  });

  test('runs, resets and submits without JavaScript', async () => {
    const { page } = await site.open(slug, { javaScriptEnabled: false });
    const solution = `\n${fileOf(slug, 'solution.ts')}// </textarea>`;
    await page.getByLabel('Your code').fill(solution);
    await press(page, 'Run');
    await see(page, '#result .verdict', /(\d) of \1 examples right/);
    expect(await page.getByLabel('Your code').inputValue()).toBe(solution);
    await press(page, 'Submit');
    await see(page, '.verdict', 'Accepted');
    await page.goto(`/exercises/${slug}`);
    await press(page, 'Reset');
    await see(page, '.notice', 'The starter is in the editor');
    expect(await page.getByLabel('Your code').inputValue()).toBe(fileOf(slug, 'starter.ts'));
  });
});
