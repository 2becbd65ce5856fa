import { closing } from '../../../server/base/closing.ts';
import { migrationScript, pendingMigrations } from '../../../server/base/store/migrations.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import { withSqliteFile } from '../../../server/base/store/sqlite-file.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { querySql } from '../../support/postgresql.ts';

const rows = `
  INSERT INTO "User" ("id", "email", "name", "role", "passwordHash") VALUES
    (1, 'teacher@example.edu', 'a', 'instructor', 'hash'), (2, 'added@example.edu', 'b', 'student', NULL),
    (3, 'listed@example.edu', 'c', 'student', 'hash'), (4, 'joined@example.edu', 'd', 'student', 'hash'),
    (5, 'home@example.edu', 'e', 'student', 'hash');
  INSERT INTO "Course" ("id", "code", "codeKey", "title", "timeZone") VALUES (1, 'c', 'c', 'c', 'UTC');
  INSERT INTO "Member" ("id", "courseId", "userId", "role", "name", "email", "fromRoster", "mailedAt") VALUES
    (1, 1, 3, 'student', 'c', 'listed@example.edu', true, NULL), (2, 1, 4, 'student', 'd', 'joined@example.edu', false, NULL),
    (3, 1, 5, 'student', 'e', 'campus@example.edu', true, NULL), (4, 1, NULL, 'student', 'f', 'joined@example.edu', true, NULL),
    (5, 1, NULL, 'student', 'g', 'mailed@example.edu', true, '2026-01-01T00:00:00.000+00:00');
  INSERT INTO "Invitation" VALUES ('a', 4, '2026-03-02T00:00:00.000+00:00'), ('b', 5, '2026-03-02T00:00:00.000+00:00');`;

describeOnBothDatabases('upgrading from 0.1.0', (databases) => {
  test('confirms the addresses that staff vouched for, and remembers who was mailed', async () => {
    const { location } = await databases.create();
    const script =
      migrationScript(location.dialect, pendingMigrations(location.dialect, []).slice(0, 1)) + rows;
    if (location.dialect === 'sqlite') await withSqliteFile(location.file, {}, (file) => file.run(script));
    else await querySql(location.url, script);

    await closing(openStore(location), async ({ read }) => {
      const confirmed = await read.user.findMany({
        where: { emailStatus: 'confirmed' },
        orderBy: { id: 'asc' },
      });
      expect(confirmed.map(({ id }) => id)).toEqual([1, 2, 3]);
      expect(await read.invitation.findMany({ where: { mailed: true } })).toMatchObject([{ memberId: 5 }]);
    });
  });
});
