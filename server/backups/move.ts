import { InputError } from '../../grader/shared/input-error.ts';
import { closing } from '../base/closing.ts';
import { sqliteFileIn, type Settings } from '../base/settings.ts';
import { openStore } from '../base/store/open-store.ts';
import { isInUse } from '../base/store/sqlite-file.ts';
import type { Reader } from '../base/store/store.ts';
import { requireDatabaseFile } from './backup.ts';
import { copyStore } from './copy-store.ts';
import { withMigratedCopy } from './restore.ts';

/** A server that was only started has stored nothing but the bundled exercises. */
async function holdsWork(db: Reader): Promise<boolean> {
  return (await db.user.count()) + (await db.exercise.count({ where: { followsBundle: false } })) > 0;
}

/** Copies the data folder's SQLite database into an unused PostgreSQL one, and leaves the file as it is. */
export async function moveToPostgresql({ database, dataFolder }: Settings): Promise<void> {
  if (database.dialect !== 'postgresql') {
    throw new InputError('Set DATABASE_URL to the PostgreSQL database to move to.');
  }
  const file = sqliteFileIn(dataFolder);
  requireDatabaseFile(file);
  if (await isInUse(file)) {
    throw new InputError(
      'Stop the server first: what students submitted during the move would be left behind.',
    );
  }
  if (await closing(openStore(database), (store) => holdsWork(store.read))) {
    throw new InputError('That PostgreSQL database is already in use by Treegrade. Move to an empty one.');
  }
  await withMigratedCopy(file, dataFolder, (copy) => copyStore(copy, database));
}
