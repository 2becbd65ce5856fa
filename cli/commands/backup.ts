import { resolve } from 'node:path';
import { backUp } from '../../server/backups/backup.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withSettings } from '../with-store.ts';

export async function run(file: string, options: { data?: string }): Promise<ExitStatus> {
  await withSettings(options, ({ database }) => backUp(database, resolve(file)));
  console.error(`Backed up to ${file}.`);
  return exitStatus.ok;
}
