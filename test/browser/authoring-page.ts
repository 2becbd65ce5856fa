import type { Page } from 'playwright-core';
import { press } from './workspace-site.ts';

export const fileEditor = (page: Page, path: string) =>
  page.getByRole('textbox', { name: path, exact: true });

/** Opens a file of the draft, and types over it. */
export async function writeFile(page: Page, path: string, text: string) {
  await press(page, path);
  await fileEditor(page, path).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export const follow = (page: Page, name: string) =>
  page.getByRole('link', { name, exact: true }).first().click();
