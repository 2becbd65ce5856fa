import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSettings, type SettingFlags } from '../../server/base/settings.ts';
import { demoCourse, demoInstructor, demoStudents } from '../../server/demo/sample-class.ts';
import { seedDemo } from '../../server/demo/seed-demo.ts';
import { startServer } from '../../server/start.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { stopSignal } from '../stop-signal.ts';

export async function serveDemo(flags: SettingFlags): Promise<ExitStatus> {
  // Listening from the start, so that the folder is removed even when it is stopped while still grading.
  const stopped = stopSignal();
  const data = mkdtempSync(join(tmpdir(), 'treegrade-demo-'));
  try {
    // Sample data must reach no real database, mail server or sign-on provider.
    const real = /^(DATABASE_URL|TREEGRADE_(SMTP_URL|OIDC_\w+|PASSWORDS))$/;
    const environment = Object.entries(process.env).filter(([name]) => !real.test(name));
    const settings = readSettings({ ...flags, data }, Object.fromEntries(environment));
    const password = randomBytes(6).toString('hex');
    console.error('Making a sample course, and grading its submissions…');
    const server = await startServer(settings, { prepare: (services) => seedDemo(services, password) });
    console.log(
      [
        `A Treegrade demo is running at ${server.url}/courses/${demoCourse.code}`,
        `  instructor: ${demoInstructor.email}`,
        `  student:    ${demoStudents[1]?.email}`,
        `  password:   ${password}`,
        'All of it is sample data, and is deleted when you stop the server.',
      ].join('\n'),
    );
    await stopped;
    await server.stop();
    return exitStatus.ok;
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}
