import axe from 'axe-core';
import type { Frame, Page } from 'playwright-core';

/** axe-core throws when the page is redrawn under it, as when feedback arrives. */
async function runAxe(page: Page | Frame, tries = 3): Promise<axe.AxeResults> {
  try {
    return await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
  } catch (error) {
    if (tries === 1) throw error;
    await page.evaluate(axe.source);
    return runAxe(page, tries - 1);
  }
}

/** What axe-core finds wrong with the page, or a frame of it, in the light theme and in the dark. */
export async function accessibilityFindings(page: Page, within: Page | Frame = page) {
  await within.evaluate(axe.source);
  const findings: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await runAxe(within);
    for (const { id, nodes } of violations) {
      findings.push(
        ...nodes.map(({ target, failureSummary }) => `${colorScheme}, ${id}, ${target}: ${failureSummary}`),
      );
    }
  }
  return findings;
}
