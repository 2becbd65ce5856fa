import { moveToPostgresql } from '../../server/backups/move.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { withSettings } from '../with-store.ts';

export async function run(options: { data?: string }): Promise<ExitStatus> {
  await withSettings(options, moveToPostgresql);
  console.error('Moved to PostgreSQL. From now on, set DATABASE_URL for every treegrade command.');
  return exitStatus.ok;
}
