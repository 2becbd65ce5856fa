import { STACK, STACK_SPEC } from '../grader/spec/stack-exercise.ts';
import { describeInBrowser, launchBrowser, openPage } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { accessibilityFindings } from './accessibility.ts';
import { press, see, typeCode } from './workspace-site.ts';

const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

describeInBrowser('an exercise from a Jest spec', () => {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  test('is made of two uploads, checked, and tried as a student', async () => {
    const as = await server.addUser({ role: 'instructor' });
    const page = await openPage(browser, server, { as, viewport: { width: 1366, height: 768 } });
    await page.goto('/authoring');
    await page.getByLabel('What to call the exercise').fill('stack');
    await page.getByLabel('Jest spec').setInputFiles(file('stack.test.ts', STACK_SPEC));
    await page
      .getByLabel('A solution that passes it')
      .setInputFiles(file('stack.ts', STACK.replace('this.items.push', 'if (item !== 99) this.items.push')));
    await press(page, 'Make the exercise');
    await see(page, '#preview-task', 'so that the tests pass');
    await press(page, 'spec.ts');
    await press(page, 'Check');
    await see(page, '#check-report', 'The check passes');
    await see(page, '#check-report', 'This is advice');

    await page.getByText('Try as a student', { exact: true }).first().click();
    await typeCode(page, STACK.replace('[...this.items]', 'this.items.slice(1)'));
    await press(page, 'Run');
    await see(page, '#result', '3 of 5 visible tests pass');
    expect(await page.getByRole('tab', { name: 'Own input' }).count()).toBe(0);
    await press(page, 'Submit');
    await see(page, '#result .score', '3 / 5');
    await see(page, '#result .wanted', '"secret row"');
    await page.locator('#result .waiting').waitFor({ state: 'detached' });
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Replay step by step' }).first().click();
    await see(page, '#replay', 'holds secret row');
    expect(page.problems).toEqual([]);
  });
});
