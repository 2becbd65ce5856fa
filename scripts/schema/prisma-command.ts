import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../grader/parent/package-root.ts';
import type { Dialect } from '../../server/base/store/location.ts';

export const schemaFolder = packagePath('prisma/schema');

/** Runs the prisma command and gives its output. `database` is one for it to look at, with a schema of its kind. */
export async function prisma(args: string[], database?: { url: string; schema: string }): Promise<string> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [packagePath('node_modules/prisma/build/index.js'), ...args],
    {
      cwd: packagePath(),
      env: {
        ...process.env,
        CHECKPOINT_DISABLE: '1',
        // Generating needs no engine, but the command would download one unless it is told of one.
        ...(args[0] === 'generate' && { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
        ...(database && { PRISMA_URL: database.url, PRISMA_SCHEMA: database.schema }),
      },
    },
  );
  return stdout;
}

/** Lends a temporary copy of a schema folder that is set up for the given database. */
export async function withSchemaFor<T>(
  dialect: Dialect,
  source: string,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'treegrade-schema-'));
  try {
    cpSync(source, folder, { recursive: true });
    const file = join(folder, 'datasource.prisma');
    const output = JSON.stringify(packagePath('server/base/store/generated', dialect));
    const text = readFileSync(file, 'utf8')
      .replace('provider = "sqlite"', `provider = "${dialect}"`)
      .replace(/^ +output .*$/m, () => `output = ${output}`);
    writeFileSync(file, text);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
