import busboy from 'busboy';
import type { Request } from 'express';
import { Refusal } from '../refusal.ts';

export interface UploadedFile {
  /** As the sender gave it: never a safe path. */
  name: string;
  bytes: Buffer;
}

export type FormFile = UploadedFile & { field: string };

export interface Upload {
  fields: Record<string, string>;
  files: FormFile[];
  /** Reported after the fields are read, so that the form can be shown again. */
  oversized: boolean;
}

const unreadable = (): Refusal =>
  new Refusal(400, 'The upload was cut short or is malformed. Send it again.');

export function readUpload(request: Request, maxBytes: number, maxFiles = 1): Promise<Upload> {
  return new Promise<Upload>((resolve, reject) => {
    const upload: Upload = { fields: {}, files: [], oversized: false };
    const parser = busboy({
      headers: request.headers,
      defParamCharset: 'utf8',
      // Busboy cuts a part that reaches its limit, and one of exactly `maxBytes` is allowed.
      limits: { files: maxFiles, fields: 50, fileSize: maxBytes + 1, fieldSize: maxBytes + 1 },
    });
    let [fieldBytes, fileBytes] = [0, 0];
    parser.on('field', (name, value) => {
      fieldBytes += Buffer.byteLength(value);
      if (fieldBytes > maxBytes) upload.oversized = true;
      else upload.fields[name] = value;
    });
    parser.on('file', (field, stream, { filename }) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => {
        fileBytes += chunk.length;
        if (fileBytes > maxBytes) upload.oversized = true;
        else chunks.push(chunk);
      });
      stream.on('error', reject);
      stream.on('limit', () => {
        upload.oversized = true;
        resolve(upload);
      });
      stream.on('end', () => {
        if (filename && !upload.oversized)
          upload.files.push({ field, name: filename, bytes: Buffer.concat(chunks) });
      });
    });
    parser.on('error', reject).on('close', () => resolve(upload));
    request.on('error', reject).pipe(parser);
  }).catch(() => Promise.reject(unreadable()));
}
