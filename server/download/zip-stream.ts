import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import yazl from 'yazl';

export interface ZipEntry {
  path: string;
  text: string;
  time: Date;
}

/** Asks for an entry only when the one before it is being sent, so a large download takes little memory. */
export async function streamZip(
  response: Response,
  name: string,
  entries: AsyncIterator<ZipEntry>,
): Promise<void> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);

  async function addNext(): Promise<void> {
    const next = await entries.next();
    if (next.done) return zip.end();
    const { path, text, time } = next.value;
    zip.addReadStreamLazy(path, { mtime: time }, (give) => {
      give(null, Readable.from([Buffer.from(text)]));
      if (!output.destroyed) addNext().catch(fail);
    });
  }

  zip.on('error', fail);
  await addNext();
  response.attachment(`${name}.zip`);
  await pipeline(output, response).catch((error: NodeJS.ErrnoException) => {
    // That is a download that was cancelled.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
