import type { Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser.ts';
import { accessibilityFindings } from './accessibility.ts';
import { press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

const reverse = `function reverseList(head: ListNode | null) {
  let prev: ListNode | null = null;
  while (head) {
    const next: ListNode | null = head.next;
    head.next = prev;
    prev = head;
    head = next;
  }
  console.log('done');
  return prev;
}`;

async function replayOn(page: Page, source: string, input: string) {
  await typeCode(page, source);
  await page.getByRole('tab', { name: 'Own input' }).click();
  await page.getByLabel('Your input').fill(input);
  await press(page, 'Replay this input');
  await see(page, '#replay', 'Step 1 of');
}

async function stepTo(page: Page, code: string) {
  for (let step = 0; step < 30; step++) {
    await page.keyboard.press('ArrowRight');
    if ((await page.locator('[data-part=event]').innerText()).includes(code)) return;
  }
  throw new Error(`The replay never came to ${code}.`);
}

describeInBrowser('the replay', () => {
  const site = useWorkspaceSite();

  test('steps both ways by keyboard, with pointers and changed links', async () => {
    const { page } = await site.open('list-reverse');
    const drawing = () => page.locator('#replay svg').getAttribute('aria-label');
    await replayOn(page, reverse, 'head = [1, 2, 3]');
    expect(await drawing()).toBe('1 → 2 → 3 → null');

    await stepTo(page, 'prev = head');
    await stepTo(page, 'prev = head');
    await see(page, '.marked-line', 'prev = head');
    expect(await drawing()).toContain('2 → 1 → null');
    expect((await page.locator('#replay .pointer').allTextContents()).sort()).toEqual([
      'head',
      'next',
      'prev',
    ]);
    expect(await page.locator('#replay .link.changed').count()).toBe(1);
    expect(await page.locator('[data-part=output]').textContent()).toBe('');
    expect(await accessibilityFindings(page)).toEqual([]);

    for (const key of ['Enter', 'ArrowLeft']) await page.keyboard.press(key);
    await see(page, '.marked-line', 'head.next = prev');
    expect(await drawing()).toContain('2 → 3 → null');

    await page.keyboard.press('End');
    expect(await drawing()).toContain('3 → 2 → 1 → null');
    await see(page, '.call-stack', 'returns');
    await see(page, '[data-part=output]', 'done');
    await see(page, '[data-part=ending]', 'The answer is right');
  });

  test('opens on the failing input, and shows the calls under way', async () => {
    const { page } = await site.open('closest-value');
    await press(page, 'Submit');
    await page
      .locator('.counterexample')
      .getByRole('button', { name: /Replay/ })
      .click();
    await see(page, '#replay', 'Step 1 of');
    await page.keyboard.press('p');
    await page.locator('.call-stack > li').nth(1).waitFor();
    await page.keyboard.press('End');
    await page.locator('[data-part=ending].bad').waitFor();

    await typeCode(page, '// something else');
    await see(page, '[data-part=stale]', 'edited the code');
    expect(await page.locator('.marked-line').count()).toBe(0);
  });

  test('says where the recording of an endless loop stops', async () => {
    const { page } = await site.open('list-reverse');
    await replayOn(
      page,
      'function reverseList(head) {\n  let n = 0;\n  while (head) {\n    n++;\n  }\n}',
      'head = [1]',
    );
    await page.keyboard.press('End');
    await see(page, '[data-part=ending]', 'The recording stops after');
  });
});
