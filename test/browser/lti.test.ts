import type { Browser, Frame, Page } from 'playwright-core';
import { expectGrade } from '../server/lti/campus.ts';
import { Platform } from '../server/lti/platform/platform.ts';
import type { Course, Person } from '../server/lti/platform/records.ts';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { solution } from '../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { password } from '../support/users.ts';
import { accessibilityFindings } from './accessibility.ts';

// The steps of one course, in order. The platform is another site, and third-party cookies are blocked.
describeInBrowser('inside a learning platform', () => {
  let server: TestServer;
  let browser: Browser;
  let platform: Platform;
  let course: Course;
  let teacher: Person;
  const viewport = { width: 1366, height: 768 };

  beforeAll(async () => {
    [server, browser, platform] = await Promise.all([
      startTestServer(),
      launchBrowser(['--test-third-party-cookie-phaseout']),
      Platform.start(),
    ]);
    course = platform.addCourse();
    teacher = platform.enrol(course, 'Instructor');
  });
  afterAll(() => Promise.all([browser?.close(), server?.close(), platform?.close()]));
  afterEach(() => expect(platform.complaints).toEqual([]));

  async function expectUsable(page: Page, heading: string | RegExp, within: Page | Frame = page) {
    await within.getByRole('heading', { name: heading, level: 1 }).waitFor();
    await within.waitForLoadState();
    expect(await accessibilityFindings(page, within)).toEqual([]);
  }

  async function openFramed(page: Page, url: string) {
    await page.goto(platform.framed(url));
    return page.frames()[1]!;
  }

  async function inNewWindow(page: Page, click: () => Promise<void>) {
    const [opened] = await Promise.all([page.context().waitForEvent('page'), click()]);
    return opened;
  }

  const press = (within: Page | Frame, name: string) => within.getByRole('button', { name }).click();

  test('an administrator registers it by pasting one address', async () => {
    const page = await openPage(browser, server, { as: await server.addUser({ role: 'admin' }), viewport });
    await page.goto('/admin');
    await page.getByRole('link', { name: 'Learning platforms' }).click();
    await press(page, 'Make a registration address');
    const address = await page.getByLabel('Paste this address').inputValue();
    await expectUsable(page, 'Learning platforms');

    const frame = await openFramed(page, platform.registrationUrl(address));
    await expectUsable(page, 'Treegrade is registered', frame);
    await press(frame, 'Close');
    await eventually(async () => expect(await page.title()).toBe('org.imsglobal.lti.close'));

    await page.goto('/admin/platforms');
    await page.getByRole('link', { name: 'Moodle' }).click();
    await expectUsable(page, 'Moodle');
    await page.getByLabel('Name to show').fill('Sample Moodle');
    await press(page, 'Save');
    await page.getByText('Sample Moodle is saved.').waitFor();
    expect(page.problems).toEqual([]);
  });

  test('an instructor signs in to their account, sets up the course and makes an assignment, in the frame', async () => {
    const { user } = await server.addUser({ role: 'instructor' });
    const page = await openPage(browser, server, { viewport, timezoneId: 'Europe/Paris' });
    const frame = await openFramed(page, platform.startUrl({ course, person: teacher }));
    await expectUsable(page, 'Welcome to Treegrade', frame);

    const window = await inNewWindow(page, () => press(frame, 'Sign in'));
    await press(window, 'Sign in to my account');
    await window.getByLabel('Email address').fill(user.email);
    await window.getByLabel('Password').fill(password);
    await window.getByLabel('Password').press('Enter');
    await expectUsable(window, 'Which account is yours?');
    await press(window, 'That is me');
    await expectUsable(window, 'Your account is ready');
    await window.close();

    await press(frame, 'Continue');
    await expectUsable(page, /Set up Trees/, frame);
    expect(await frame.getByLabel('Time zone').inputValue()).toBe('Europe/Paris');
    await press(frame, 'Create the course');
    await press(frame, 'New assignment');
    await frame.getByLabel('Title').fill('Week 1');
    await frame.getByLabel('Search the exercises').fill('closest-value');
    await expectUsable(page, 'New assignment', frame);
    await frame
      .getByRole('link', { name: /Preview/ })
      .first()
      .click();
    await frame.locator('#preview-text').getByText('closestValue').first().waitFor();
    await press(frame, 'Add to the assignment');
    await press(frame, 'Save the assignment');
    await frame.getByText('Added Week 1').waitFor();

    await expectUsable(
      page,
      'Choose an assignment',
      await openFramed(page, platform.startUrl({ course, person: teacher })),
    );
    expect(page.problems).toEqual([]);
  });

  test('a student with no name goes from the frame to the workspace, and the grade goes back', async () => {
    platform.sharesNames = false;
    const [link] = course.links;
    const person = platform.enrol(course, 'Learner');
    const page = await openPage(browser, server, { viewport });
    const probe = { name: 'probe', value: '1', domain: '127.0.0.1', path: '/', secure: true };
    await page.context().addCookies([{ ...probe, sameSite: 'None' }]);
    const login = page.waitForRequest(/\/lti\/login/);
    const frame = await openFramed(page, platform.startUrl({ course, person, link }));
    await expectUsable(page, 'Treegrade opens in a new window', frame);
    expect(await (await login).headerValue('cookie')).toBeNull();

    const ownLogin = page
      .context()
      .waitForEvent('request', (request) => request.url().includes('/lti/login'));
    const window = await inNewWindow(page, () => frame.getByRole('link', { name: 'Open Treegrade' }).click());
    await window.waitForURL(/\/exercises\/closest-value\?assignment=/);
    expect(await (await ownLogin).headerValue('cookie')).toBe('probe=1');
    await window.locator('#editor .cm-content').click();
    await window.keyboard.press('ControlOrMeta+a');
    await window.keyboard.insertText(solution);
    await window.getByRole('button', { name: 'Submit', exact: true }).click();
    await expectGrade(link!, { person }, 100);
    expect(page.problems).toEqual([]);
  });

  test('a link that is copied into another connected course brings its assignment along', async () => {
    const page = await openPage(browser, server, { viewport });
    const other = platform.addCourse();
    const visit = { course: other, person: platform.enrol(other, 'Instructor', teacher) };
    await page.goto(platform.startUrl(visit));
    await press(page, 'Create the course');
    await page.getByText('no assignments yet').waitFor();
    await page.goto(platform.startUrl({ ...visit, link: course.links[0] }));
    await expectUsable(page, 'Copy Week 1');
    await press(page, 'Copy the assignment');
    await page.waitForURL(/\/courses\/Trees.*\/assignments\/2$/);
    expect(page.problems).toEqual([]);
  });

  test('the staff see that it arrived, on a phone too', async () => {
    const page = await openPage(browser, server, { viewport });
    await page.goto(platform.startUrl({ course, person: teacher, link: course.links[0] }));
    await page.getByRole('link', { name: 'Platform' }).click();
    await press(page, 'Send again: Unnamed');
    await eventually(async () => {
      await page.reload();
      expect(course.links[0]!.scores).toHaveLength(2);
      expect(await page.getByText('Arrived: 1').count()).toBe(1);
    });
    await expectUsable(page, 'Grades in Sample Moodle');
    await page.setViewportSize({ width: 390, height: 768 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390);

    await page.setViewportSize(viewport);
    await page.goto(platform.startUrl({ course, person: teacher, sign: () => 'nothing' }));
    await expectUsable(page, 'Treegrade could not be opened');
    expect(page.problems).toEqual([]);
  });
});
