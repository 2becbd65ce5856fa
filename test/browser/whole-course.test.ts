import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Browser, Page } from 'playwright-core';
import { templateExercise } from '../../grader/parent/exercise/template.ts';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { password } from '../support/users.ts';
import { accessibilityFindings } from './accessibility.ts';
import { follow, writeFile } from './authoring-page.ts';
import { press, see, typeCode } from './workspace-site.ts';

const { files } = templateExercise('add-up');
const weakTests = files['exercise.ts']!;
const mendedTests = weakTests.replace('{ root: [0] },', '{ root: [0] }, { root: [2147483647, 1, 0] },');

/** Wrong only when a sum needs more than 32 bits, which the first tests never ask for. */
const overflows = `function treeSum(root: TreeNode | null): number {
  return root ? (root.val + treeSum(root.left) + treeSum(root.right)) | 0 : 0;
}`;

const roster = 'Name,Email\nAda Sample,ada@example.edu\nBo Sample,bo@example.edu\n';

async function downloaded(page: Page, start: () => Promise<void>): Promise<Record<string, string>[]> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return parse(readFileSync(await download.path()), { columns: true, bom: true });
}

describeInBrowser('a course, by its pages alone', () => {
  let server: TestServer;
  let browser: Browser;

  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  async function joinAndSubmit(invitation: Record<string, string>, source: string) {
    const page = await openPage(browser, server);
    await page.goto(Object.values(invitation).find((cell) => cell.startsWith('http'))!);
    await page.getByLabel('Password').fill(password);
    await press(page, 'Create my account and join');
    await follow(page, 'Add up');
    await see(page, '.statement', 'Our own exercise.');
    await typeCode(page, source);
    await press(page, 'Submit');
    await see(page, '#result .score', '100 / 100');
    return page;
  }

  async function exportedTotals(page: Page) {
    await page.goto('/courses/CS2/gradebook');
    const rows = await downloaded(page, () => follow(page, 'Export CSV'));
    return Object.fromEntries(rows.map((row) => [row.Email, row['Total (out of 100)']]));
  }

  test('author, publish, import a roster, assign, submit, mend a test, regrade, export', async () => {
    const page = await openPage(browser, server, { as: await server.addUser({ role: 'instructor' }) });
    await page.goto('/');

    await follow(page, 'Authoring');
    await page.getByLabel('Name', { exact: true }).fill('Add up');
    await press(page, 'Start writing');
    await writeFile(page, 'statement.md', `Our own exercise. ${files['statement.md']}`);
    await press(page, 'Check');
    await see(page, '#check', 'The check passes');
    await press(page, 'Publish');

    await follow(page, 'Create a course');
    await page.getByLabel('Course code').fill('CS2');
    await press(page, 'Create the course');
    await follow(page, 'Import a class list');
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer: Buffer.from(roster) });
    await press(page, 'Preview');
    await press(page, 'Import');
    const invitations = await downloaded(page, () => press(page, 'Download the links'));

    await follow(page, 'Authoring');
    await follow(page, 'Add up');
    await follow(page, 'New assignment in CS2');
    await page.getByLabel('Title', { exact: true }).fill('Week 1');
    await press(page, 'Save the assignment');
    await see(page, '.notice', 'Week 1 is saved.');

    const ada = await joinAndSubmit(invitations[0]!, files['solution.ts']!);
    const bo = await joinAndSubmit(invitations[1]!, overflows);

    await follow(page, 'Authoring');
    await follow(page, 'add-up');
    await writeFile(page, 'exercise.ts', mendedTests);
    await press(page, 'Publish');
    await see(page, 'h1', 'Regrade Add up?');
    expect(await page.locator('tbody tr').allInnerTexts()).toEqual([
      expect.stringMatching(/Bo Sample[^]*100\/100 → 85\/100[^]*a node that holds 0/),
    ]);
    expect(await accessibilityFindings(page)).toEqual([]);
    expect(await exportedTotals(page)).toEqual({ 'ada@example.edu': '100', 'bo@example.edu': '100' });

    await page.goBack();
    await press(page, 'Apply the regrade');
    await see(page, '#changes .diff-added', '2147483647');
    expect(await exportedTotals(page)).toEqual({ 'ada@example.edu': '100', 'bo@example.edu': '85' });
    await bo.reload();
    await see(bo, '#result .score', '85 / 100');

    await page.goBack();
    await follow(page, 'Undo the regrade…');
    await press(page, 'Undo the regrade');
    await see(page, '.notice', 'The regrade is undone');
    expect(await exportedTotals(page)).toEqual({ 'ada@example.edu': '100', 'bo@example.edu': '100' });
    expect([page, ada, bo].flatMap(({ problems }) => problems)).toEqual([]);
  }, 300_000);
});
