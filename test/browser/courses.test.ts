import { readFileSync, readdirSync } from 'node:fs';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { startProcess, type TreegradeProcess } from '../support/command.ts';
import { temporaryFolder } from '../support/temporary.ts';

describeInBrowser('the demo course', () => {
  const temporary = temporaryFolder();
  let demo: TreegradeProcess;
  let browser: Browser;

  beforeAll(async () => {
    const env = { TMPDIR: temporary.path, TREEGRADE_DATA: temporary.path };
    demo = await startProcess(['serve', '--demo'], env);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), demo?.stop()]);
    temporary.remove();
  });

  async function signIn(role: string, width = 1280) {
    const printed = (label: string) => new RegExp(`${label}: +(\\S+)`).exec(demo.output.stdout)![1]!;
    const page = await openPage(browser, demo, { viewport: { width, height: 800 } });
    await page.goto(demo.url);
    await page.getByLabel('Email address').fill(printed(role));
    await page.getByLabel('Password').fill(printed('password'));
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.waitForURL(demo.url);
    return page;
  }

  async function expectUsable(page: Page) {
    await page.waitForLoadState();
    await page.evaluate(axe.source);
    const found = await page.evaluate<axe.AxeResults>('axe.run()');
    const serious = found.violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const tooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
    expect({
      url: page.url(),
      tooWide,
      serious: serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
    }).toEqual({
      url: page.url(),
      tooWide: false,
      serious: [],
    });
  }

  test("on a phone, the staff's pages fit and have no serious axe-core finding", async () => {
    const page = await signIn('instructor', 390);
    const assignment = '/assignments/1';
    const inCourse = [
      '',
      '/people',
      '/people/3',
      '/roster',
      '/gradebook',
      '/log',
      '/settings',
      '/assignments/new',
      assignment,
    ];
    inCourse.push(`${assignment}/exercises/closest-value`, `${assignment}/students/3`);
    for (const path of ['/courses', '/admin', ...inCourse.map((rest) => `/courses/DEMO${rest}`)]) {
      expect((await page.goto(path))?.status()).toBe(200);
      await expectUsable(page);
    }
    expect(page.problems).toEqual([]);
  });

  test('a student sees what is due and how a late grade was worked out', async () => {
    const page = await signIn('student', 390);
    await expectUsable(page);
    expect(await page.innerText('main')).toMatch(/Sample homework 2[^]*Due/);
    expect(await page.innerText('main')).not.toContain('Sample quiz');
    await page.getByRole('link', { name: 'Sample homework 1' }).click();
    await expectUsable(page);
    expect(await page.innerText('main')).toMatch(/18 \/ 20[^]*100%\s+1 day, −10%\s+90%\s+Counts/);
  });

  test('an instructor goes from a Canvas list to a Canvas export by the buttons alone', async () => {
    const page = await signIn('instructor');
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
    const download = async (start: Promise<void>) =>
      readFileSync(await (await Promise.all([page.waitForEvent('download'), start]))[0].path(), 'utf8');

    await follow('Courses');
    await page.getByLabel('Course code').fill('CS 2');
    await press('Create the course');
    await follow('Import a class list');
    const list = 'Student,ID,SIS Login ID,Section\n    Points Possible,,,\n"Sample, Zoë",101,zsample,Lab A\n';
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });
    await press('Preview');
    await expectUsable(page);
    await press('Import');

    const student = await openPage(browser, demo);
    await student.goto(/http:\S+/.exec(await download(press('Download the links')))![0]);
    await expectUsable(student);
    await student.getByLabel('Email address').fill('zoe@example.edu');
    await student.getByLabel('Password').fill('a sample password');
    await student.getByRole('button', { name: 'Create my account' }).click();
    await student.getByText('You are in CS 2.').waitFor();

    await follow('Assignments');
    await follow('New assignment');
    await page.getByLabel('Title', { exact: true }).fill('Week 1');
    await page.check('[name=exercises][value=list-reverse]');
    await press('Save the assignment');
    await follow('Grades');
    await page.click('.gradebook td a');
    await page.getByText('Override the score').click();
    await page.getByLabel('Score, %').fill('85');
    await page.getByLabel('Comment').fill('Done on paper');
    await press('Save the override');
    await follow('Gradebook');
    expect(await download(follow('For Canvas'))).toContain('"Sample, Zoë",101,zsample,Lab A,85\r\n');
  });

  test('it leaves nothing behind', async () => {
    expect(readdirSync(temporary.path)).toEqual([expect.stringContaining('treegrade-demo-')]);
    expect(await demo.stop()).toBe(0);
    expect(readdirSync(temporary.path)).toEqual([]);
  });
});
