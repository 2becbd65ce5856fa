import type { Settings } from './settings.ts';
import type { Reader, Transaction } from './store/store.ts';

/** `address` is where the server last listened; `registration` is open or closed. */
export type SiteSettingName = 'address' | 'registration';

export async function readSiteSetting(db: Reader, name: SiteSettingName): Promise<string | undefined> {
  return (await db.siteSetting.findUnique({ where: { name } }))?.value;
}

export async function writeSiteSetting(tx: Transaction, name: SiteSettingName, value: string): Promise<void> {
  await tx.siteSetting.upsert({ where: { name }, create: { name, value }, update: { value } });
}

/** The start of a link that is printed or mailed. It never comes from a request, whose sender chooses Host. */
export async function siteUrl(db: Reader, settings: Settings): Promise<string> {
  return settings.publicUrl ?? (await readSiteSetting(db, 'address')) ?? `http://127.0.0.1:${settings.port}`;
}
