import type { Page } from 'playwright-core';
import { describeInBrowser } from '../support/browser.ts';
import { accessibilityFindings } from './accessibility.ts';
import { fileOf, press, see, typeCode, useWorkspaceSite } from './workspace-site.ts';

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

const laptop = { viewport: { width: 1366, height: 768 } };

/** Those of these elements that the window or a scrolling pane cuts off. */
const cutOff = (page: Page, selector: string) =>
  page.evaluate(`new Promise((resolve) => {
    const observer = new IntersectionObserver((seen) =>
      resolve(seen.filter((each) => each.intersectionRatio < 0.99).map(({ target }) => target.outerHTML.slice(0, 60))));
    const targets = document.querySelectorAll(${JSON.stringify(selector)});
    targets.forEach((target) => observer.observe(target));
    if (targets.length === 0) resolve(['nothing is there']);
  })`);

const coveredByTags = (page: Page) =>
  page.evaluate(`[...document.querySelectorAll('#replay .pointer .plate')].flatMap((tag) => {
    const a = tag.getBBox();
    return [...tag.ownerSVGElement.querySelectorAll('text')].filter((text) => {
      const b = text.getBBox();
      const overlap = (from, size) => Math.min(a[from] + a[size], b[from] + b[size]) - Math.max(a[from], b[from]);
      return text.parentNode !== tag.parentNode && overlap('x', 'width') > 1 && overlap('y', 'height') > 1;
    }).map((text) => text.textContent);
  })`);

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

  test.each([
    ['bst-delete', 'light', 'root = [6, 3, 9, 1, 4, null, 12]\nkey = 3'],
    ['trie', 'dark', 'insert("plant")\ninsert("plot")\nsearch("plan")'],
    ['linked-list', 'light', null],
  ] as const)(
    'of %s fits a laptop and a phone, with tags that cover nothing',
    async (slug, colorScheme, input) => {
      const { page } = await site.open(slug, { ...laptop, colorScheme });
      await replayOn(page, fileOf(slug, 'solution.ts'), input ?? (await page.locator('#input').inputValue()));
      expect((await page.locator('#replay').boundingBox()).width).toBeGreaterThan(650);
      do {
        expect([await cutOff(page, '.transport, #replay .picture'), await coveredByTags(page)]).toEqual([
          [],
          [],
        ]);
        await page.keyboard.press('ArrowRight');
      } while (await page.locator('[data-part=ending]').isHidden());
      expect(await page.locator('#replay .node.unlinked').count()).toBe(slug === 'bst-delete' ? 1 : 0);
      expect(await accessibilityFindings(page)).toEqual([]);
      await press(page, 'Show the task');
      await page.locator('#task .statement').waitFor();

      await page.setViewportSize({ width: 390, height: 800 });
      await page.getByRole('tab', { name: 'Own input' }).click();
      await press(page, 'Replay this input');
      await see(page, '#replay', 'Step 1 of');
      await page.keyboard.press('End');
      expect(await cutOff(page, '.transport, #replay .picture')).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    },
    120_000,
  );

  test('starts from a failing result whose input and answers are all in view on a laptop', async () => {
    const { page } = await site.open('bst-delete', laptop);
    await typeCode(page, fileOf('bst-delete', 'solution.ts').replace('root.val = successor.val;', ''));
    await press(page, 'Run');
    await see(page, '.case.failed', 'Your answer');
    expect(await cutOff(page, '.outcome, .case[open] figure')).toEqual([]);
    await press(page, 'Submit');
    await see(page, '.counterexample', 'Your answer');
    expect(await cutOff(page, '.score, .counterexample figure, .counterexample [data-replay]')).toEqual([]);
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.getByRole('tab', { name: 'Task' }).click();
    await page.locator('#task .statement').waitFor();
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
