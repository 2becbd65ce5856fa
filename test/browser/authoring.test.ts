import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { addDraft, untestedBranch } from '../support/draft.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { accessibilityFindings } from './accessibility.ts';
import { fileEditor, follow, writeFile } from './authoring-page.ts';
import { press, see } from './workspace-site.ts';

const saved = (page: Page) => see(page, '#draft-status', /^Saved$/);

describeInBrowser('the editor of an exercise', () => {
  let server: TestServer;
  let browser: Browser;
  let page: Awaited<ReturnType<typeof openPage>>;
  let draft: Awaited<ReturnType<typeof addDraft>>;

  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  beforeEach(async () => {
    const author = await server.addUser({ role: 'instructor' });
    draft = await addDraft(author);
    page = await openPage(browser, server, { as: author, viewport: { width: 1440, height: 900 } });
    await page.goto(`/authoring${draft.path}`);
  });
  afterEach(async () => {
    await page.context().close();
    expect(page.problems).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  test("draws the statement as it is typed, and checks exercise.ts against the kit's types", async () => {
    await writeFile(page, 'statement.md', 'New words.\n\n```example\nroot = [31, 11]\n=> 42\n```\n');
    await see(page, '#preview svg', '31');
    await writeFile(page, 'exercise.ts', draft.files['exercise.ts']!.replace("'zigzag'", "'crooked'"));
    await see(page, '.cm-lintRange-error', 'shape');
    expect(await page.locator('.cm-lintRange-error').count()).toBe(1);
    await see(page, '#preview-problem', 'exercise.ts:');
    await see(page, '#preview-task', 'New words.');
  });

  test('learns the node class of exercise.ts while the reference is still wrong', async () => {
    const own =
      "t.linked({ class: 'Twig', fields: { data: field.value(), lo: field.left(), hi: field.right() } })";
    const definition = draft.files['exercise.ts']!.replace('t.binaryTree()', own).replace(
      'import { ',
      'import { field, ',
    );
    await writeFile(page, 'solution.ts', 'new Twig().data;\nnew Twig().val;');
    await see(page, '.cm-lintRange-error', 'Twig');
    await writeFile(page, 'exercise.ts', definition);
    await press(page, 'solution.ts');
    await see(page, '.cm-lintRange-error:visible', 'val');
    expect(await page.locator('.cm-lintRange-error:visible').allTextContents()).toEqual(['val']);
  });

  test('adds, renames and removes files', async () => {
    async function name(path: string) {
      await page.getByLabel('Path').fill(path);
      await press(page, 'Save');
    }
    await press(page, '+ Mistake');
    await name('../outside.ts');
    await see(page, '#file-error', 'not a plain path');
    await name('mistakes/first');
    await press(page, 'Rename');
    await name('solution.ts');
    await see(page, '#file-error', 'already a file');
    await name('mistakes/second.ts');
    await press(page, 'Remove');
    await press(page, 'Undo');
    await press(page, 'alternatives/stack.ts');
    await press(page, 'Remove');
    await saved(page);
    const { 'alternatives/stack.ts': _removed, ...kept } = draft.files;
    expect((await draft.read()).files).toEqual({
      ...kept,
      'mistakes/second.ts': expect.stringContaining(draft.files['solution.ts']!),
    });
  });

  test('keeps what was typed offline over a reload', async () => {
    await page.context().route('**/revisions', (route) => route.abort());
    await writeFile(page, 'statement.md', 'Typed offline');
    await see(page, '#draft-status', 'in this browser only');
    await page.reload();
    await see(page, '#editor', 'Typed offline');
    await page.context().unroute('**/revisions');
    await saved(page);
    expect((await draft.read()).files['statement.md']).toBe('Typed offline');
    expect(await page.evaluate('localStorage.length')).toBe(0);
  });

  test('saves at signing out what a closed tab left, and leaves none of it in the browser', async () => {
    const other = await page.context().newPage();
    await other.goto(`/authoring${draft.path}/try`);
    const closed = await page.context().newPage();
    await closed.goto(page.url());
    await page.context().route('**/revisions', (route) => route.abort());
    await writeFile(closed, 'statement.md', 'Typed offline');
    await see(closed, '#draft-status', 'in this browser only');
    await closed.close();
    await writeFile(page, 'starter.ts', '// the last edit');
    await press(page, 'Sign out');
    await see(page, 'dialog.question', /Download starter.ts[^]*Download statement.md/);
    await press(page, 'Stay signed in');
    await page.context().unroute('**/revisions');

    await press(page, 'Sign out');
    await page.waitForURL('**/sign-in');
    await see(other, 'main', 'You are signed out');
    expect(await page.evaluate('localStorage.length')).toBe(0);
    const [stored] = await server.store.read.exerciseDraft.findMany({ orderBy: { id: 'desc' } });
    expect(stored!.files).toContain('Typed offline');
    expect(stored!.files).toContain('// the last edit');
  });

  test('keeps the edits of another tab beside its own', async () => {
    await draft.edit({ 'starter.ts': '// theirs', 'statement.md': 'Theirs' });
    await writeFile(page, 'starter.ts', '// mine');
    await see(page, '#banner', 'conflicts/1-starter.ts');
    await saved(page);
    expect((await draft.read()).files).toEqual({
      ...draft.files,
      'starter.ts': '// mine',
      'statement.md': 'Theirs',
      'conflicts/1-starter.ts': '// theirs',
    });
    await press(page, 'statement.md');
    expect(await fileEditor(page, 'statement.md').innerText()).toBe('Theirs');
  });

  test('publishes only once each survivor is explained', async () => {
    await writeFile(page, 'solution.ts', untestedBranch);
    await press(page, 'Publish');
    await see(page, '#banner', 'nothing was published');
    await see(page, '#check .diff-added', 'Number.isNaN');
    expect(await accessibilityFindings(page)).toEqual([]);
    for (const button of await page.getByRole('button', { name: 'Mark as equivalent' }).all()) {
      await button.click();
      await page.keyboard.insertText('no value is NaN');
    }
    await see(page, '#check-stale', 'edited');
    await press(page, 'Publish');
    await see(page, 'main', 'Version 1 is published');
  });

  test('tries the draft as a student would', async () => {
    await writeFile(
      page,
      'mistakes/stops-at-zero.ts',
      draft.files['mistakes/stops-at-zero.ts']!.replace('A node', 'Fresh words. A node'),
    );
    await follow(page, 'Try as a student');
    await press(page, 'Run');
    await see(page, '#result', '1 of 2 examples right');
    await page.getByLabel('Start from').selectOption('mistakes/stops-at-zero.ts');
    await press(page, 'Submit');
    await see(page, '#result .hint', 'Fresh words.');
    await page.locator('[data-replay]').first().click();
    await see(page, '#replay', 'treeSum(');
    expect(await accessibilityFindings(page)).toEqual([]);
  });

  test('downloads the last keystrokes in a zip, which brings a discarded draft back', async () => {
    await writeFile(page, 'starter.ts', '// just typed');
    await press(page, 'More…');
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Download the zip')]);
    page.once('dialog', (question) => question.accept());
    await press(page, 'Discard the draft');
    await page.getByLabel('Zip of its folder').setInputFiles(await download.path());
    await press(page, 'Upload');
    await see(page, 'h1', draft.name);
    await press(page, 'starter.ts');
    expect(await fileEditor(page, 'starter.ts').innerText()).toBe('// just typed');
  });

  test('and the pages round it fit a phone, with no axe-core finding', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    const { slug } = await draft.publish();
    await draft.edit({ 'solution.ts': untestedBranch });
    const exercise = `/exercises/${slug}`;
    for (const path of ['', draft.path, `${draft.path}/try`, exercise, `${exercise}/regrade`]) {
      expect((await page.goto(`/authoring${path}`))?.status()).toBe(200);
      if (path === draft.path) await page.locator('#preview svg').first().waitFor();
      const tooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
      expect([path, tooWide, await accessibilityFindings(page)]).toEqual([path, false, []]);
    }
  });
});
