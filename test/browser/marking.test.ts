import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import type { Client } from '../support/client.ts';
import { addCourse, hoursFromNow, succeeded } from '../support/course.ts';
import { slug, solution, starter, variant } from '../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { accessibilityFindings } from './accessibility.ts';
import { press, see } from './workspace-site.ts';

const reverse = `export function reverseList(head: ListNode | null): ListNode | null {
  let done: ListNode | null = null;
  while (head === null) {
    const rest: ListNode | null = head.next;
    head.next = done;
    done = head;
    head = rest;
  }
  return done;
}`;

describeInBrowser('the staff in a browser', () => {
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
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(as: Client, path: string, options: BrowserContextOptions = {}) {
    const page = await openPage(browser, server, { as, viewport: { width: 1366, height: 768 }, ...options });
    pages.push(page);
    await page.goto(path);
    return page;
  }

  /** On a laptop, and then for its width on a phone. */
  async function expectUsable(page: Page) {
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.setViewportSize({ width: 390, height: 800 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    await page.setViewportSize({ width: 1366, height: 768 });
  }

  test('marks two students by keyboard on one screen, and one of them replies', async () => {
    const course = await addCourse(server);
    const assignment = await course.assign({
      exercises: [{ slug: 'list-reverse' }],
      dueAt: hoursFromNow(30),
    });
    const al = await course.enrol('student', await server.addUser({ name: 'Al Sample' }));
    const bo = await course.enrol('student', await server.addUser({ name: 'Bo Sample' }));
    for (const student of [al, bo]) await student.grade('list-reverse', reverse, 'feedback');
    const page = await open(course.instructor, assignment.path);
    await page.getByRole('link', { name: 'Mark', exact: true }).click();
    await see(page, '#line-1 .tok-keyword', 'export');
    await see(page, '.repair .diff-added', 'head !== null');
    expect(await page.evaluate('document.documentElement.scrollHeight')).toBe(768);

    await page.keyboard.press('c');
    await page.keyboard.type('Check <b>just</b> this loop');
    await page.getByLabel('Save as a phrase').check();
    await page.keyboard.press('Control+Enter');
    await see(page, '#line-3 .comment', 'Check <b>just</b> this loop');
    await page.locator('[data-replay]').first().click();
    await page.locator('#line-1.running-line').waitFor();
    await page.keyboard.press('ArrowRight');
    await page.locator('#line-2.running-line').waitFor();

    await page.keyboard.press('j');
    await see(page, 'h1', 'Bo Sample');
    await page.waitForLoadState();
    await page.click('#line-5 .line-text');
    await page.keyboard.type('loop');
    await press(page, 'Check <b>just</b> this loop');
    await expectUsable(page);
    await page.getByLabel('Comment on line').fill('99');
    await press(page, 'Add the comment');
    await see(page, '.composer .field-error', 'There is no line 99');
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.type()));
    await page.getByRole('link', { name: 'Previous' }).click({ noWaitAfter: true });
    expect(await asked).toBe('beforeunload');
    await page.getByLabel('Comment on line').fill('6');
    await press(page, 'Add the comment');
    await see(page, '#line-6 .comment', 'this loop');
    await page.getByLabel('Score, %').fill('60');
    await page.getByLabel('Comment, which').fill('One sign is wrong');
    await press(page, 'Save the override');
    await see(page, '.marking-bar', 'Grade: 60%');
    await page.waitForLoadState();
    await page.keyboard.press('k');
    await see(page, 'h1', 'Al Sample');

    const own = await open(al, '/');
    await expectUsable(own);
    await own.getByRole('link', { name: 'See it' }).click();
    await own.locator('.thread summary').click();
    await own.getByLabel('Your reply').fill('Now I see');
    await press(own, 'Send the reply');
    await see(own, '#line-3 .comment', 'Now I see');
    await expectUsable(own);
    own.once('dialog', (dialog) => void dialog.accept());
    await press(own, 'Delete');
    await own.getByText('Now I see').waitFor({ state: 'detached' });
  }, 240_000);

  test("replays a Jest spec's failing test, and asks for no input", async () => {
    const course = await addCourse(server);
    const { path } = await course.assign({ exercises: [{ slug: 'ring-buffer' }] });
    const student = await course.enrol();
    const source = 'export class RingBuffer {\n  size = -1;\n  write() {}\n  read() {}\n}';
    const { id } = await succeeded(student.api('POST', '/exercises/ring-buffer/submissions', { source }));
    await student.waitFor(id, 'feedback');
    const page = await open(course.instructor, `${path}/marking/ring-buffer`);
    expect(await page.locator('#replay-input').count()).toBe(0);
    await page.getByRole('button', { name: 'Replay step by step' }).first().click();
    await see(page, '#replay', /Step 1 of/);
  });

  test("an administrator's menu is one row on a phone", async () => {
    const page = await open(await server.addUser({ role: 'admin' }), '/home', {
      viewport: { width: 390, height: 800 },
    });
    const links = await page.locator('.site-nav a').all();
    const rows = await Promise.all(links.map(async (link) => (await link.boundingBox())!.y));
    expect(rows).toEqual(Array(7).fill(rows[0]));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  });

  test("follows a project's replay and comments into its files, and comments without scripts too", async () => {
    const course = await addCourse(server);
    const { path } = await course.assign({ exercises: [{ slug: 'list-reverse' }] });
    const student = await course.enrol();
    const files = {
      'solution.ts': `import { turn } from './lib/turn';\nexport function reverseList(head: ListNode | null) {\n  return turn(head);\n}`,
      'lib/turn.ts': reverse.replace('reverseList', 'turn'),
    };
    const { id } = await succeeded(student.api('POST', '/exercises/list-reverse/submissions', { files }));
    await student.waitFor(id, 'feedback');
    const page = await open(course.instructor, `${path}/marking/list-reverse`);
    await page.getByRole('tab', { name: 'Replay' }).click();
    await press(page, 'Replay this input');
    await see(page, '[data-file="solution.ts"] .running-line', 'function reverseList');
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
    await see(page, '[data-file="lib/turn.ts"] .running-line', 'let done');
    await page.keyboard.press('c');
    await page.keyboard.type('With scripts');
    await page.keyboard.press('Control+Enter');
    await see(page, '[data-file="lib/turn.ts"] > :nth-child(2) .comment', 'With scripts');

    const plain = await open(course.instructor, page.url(), { javaScriptEnabled: false });
    await plain.getByLabel('File').selectOption('lib/turn.ts');
    await plain.getByLabel('Text of the comment').fill('Without scripts');
    await press(plain, 'Add the comment');
    await see(plain, '[data-file="lib/turn.ts"] > :target .comment', 'Without scripts');
  });

  test('searches and previews exercises, and what the search hides stays chosen', async () => {
    const course = await addCourse(server);
    const page = await open(course.instructor, '/');
    await expectUsable(page);
    await page.goto(`${course.path}/assignments/new`);
    await page.getByLabel('Title', { exact: true }).fill('Week 1');
    const search = page.getByLabel('Search the exercises');
    await search.fill('LIST reverse');
    await search.press('Enter');
    expect(await page.locator(`[value=${slug}]`).isVisible()).toBe(false);
    await page.getByRole('link', { name: 'Preview Reverse a list', exact: true }).click();
    await see(page, '#preview', /reverses a linked list[^]*ordinary lists/);
    await expectUsable(page);
    await press(page, 'Add to the assignment');
    await search.fill('closest');
    await page.check(`[value=${slug}]`);
    await see(page, '#picked', '2 chosen');
    await press(page, 'Save the assignment');
    await see(page, '.notice', 'Week 1 is saved');
    expect((await course.call('GET', '/assignments'))[0].exercises).toHaveLength(2);

    await page.goto('/exercises');
    await page.getByLabel('Search the exercises').fill('closest');
    await page.waitForURL('/exercises?q=closest');
    expect(await page.locator('.catalogue').allInnerTexts()).toEqual([
      expect.stringContaining('Closest value'),
      expect.stringContaining('Closest value in a search tree'),
    ]);
    await expectUsable(page);
    await page.getByRole('link', { name: 'Help' }).click();
    await see(page, 'h1', 'Running a course');
    await expectUsable(page);
  }, 240_000);

  test('sees a regrade count its submissions, both for the preview and when it is applied', async () => {
    const course = await addCourse(server);
    const own = await course.addPrivateExercise();
    const { path } = await course.assign({ exercises: [{ slug: own }] });
    const student = await course.enrol();
    for (const source of [solution, starter, variant(solution, 1)])
      await student.grade(own, source, 'feedback');
    // As if an earlier release had graded them.
    await server.store.write(async (tx) => {
      const { currentHash } = await tx.exercise.findUniqueOrThrow({ where: { slug: 'list-reverse' } });
      await tx.grading.updateMany({
        where: { submission: { userId: student.user.id } },
        data: { versionHash: currentHash },
      });
    });
    const page = await open(course.instructor, path);
    const counts: string[] = [];
    await page.exposeFunction('noteCount', (text: string) => counts.push(text));
    await page.addInitScript(`new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes)
        if (target.id === 'regrade-count') noteCount(addedNodes[0].textContent);
    }).observe(document, { subtree: true, childList: true })`);
    await page.getByRole('link', { name: 'Regrade…' }).click();
    await see(page, '#regrade-report', '3 would stay');
    expect(counts.splice(0)).toContain('3 of 3 submissions graded');
    await expectUsable(page);
    await press(page, 'Apply the regrade');
    await page.waitForURL(path);
    await see(page, '.notice.good', '3');
    expect(counts).toContain('3 of 3 submissions graded');
  });
});
