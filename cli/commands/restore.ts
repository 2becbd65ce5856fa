import { resolve } from 'node:path';
import { restore } from '../../server/backups/restore.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withSettings } from '../with-store.ts';

export async function run(file: string, options: { data?: string }): Promise<ExitStatus> {
  const keptAs = await withSettings(options, (settings) => restore(settings, resolve(file)));
  console.error(`Restored ${file}.${keptAs ? ` What it replaced is kept as ${keptAs}.` : ''}`);
  return exitStatus.ok;
}
