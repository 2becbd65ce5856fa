import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../grader/shared/input-error.ts';
import { tableLimits } from '../server/roster/tables/table.ts';

const readProblems: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
};

/** Stops one byte past the limit, which is enough for the file to be refused. */
export function readTableFile(path: string): Promise<Buffer> {
  return buffer(createReadStream(path, { end: tableLimits.fileBytes })).catch(
    (error: NodeJS.ErrnoException) => {
      throw new InputError(`Could not read ${path}: ${readProblems[error.code ?? ''] ?? error.message}.`);
    },
  );
}
