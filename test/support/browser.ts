import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import type { Client } from './client.ts';
import { describeWith } from './required-tool.ts';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));

const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

export const describeInBrowser = describeWith('Chromium', executablePath !== undefined);

export function launchBrowser(flags: string[] = []) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...flags] });
}

/** A page in a fresh profile. `problems` collects uncaught errors and breaches of the content security policy. */
export async function openPage(
  browser: Browser,
  site: { url: string },
  { as, ...options }: BrowserContextOptions & { as?: Client } = {},
) {
  const context = await browser.newContext({ baseURL: site.url, ...options });
  await context.addCookies([...(as?.cookies ?? [])].map(([name, value]) => ({ name, value, url: site.url })));
  const page = await context.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  return Object.assign(page, { problems });
}
