import { createHash } from 'node:crypto';
import { limits } from '../../grader/shared/limits.ts';
import { Refusal } from '../base/refusal.ts';
import type { Reader, Transaction } from '../base/store/store.ts';

export function hashSource(source: string): string {
  return createHash('sha256').update(source).digest('hex');
}

export function refuseOversized(source: string): void {
  const bytes = Buffer.byteLength(source);
  if (bytes <= limits.sourceBytes) return;
  const size = `${Math.ceil(bytes / 1024)} KiB`;
  throw new Refusal(413, `Your code is ${size}, and the limit is ${limits.sourceBytes / 1024} KiB.`);
}

/** Gives its hash. */
export async function storeSource(tx: Transaction, source: string): Promise<string> {
  const hash = hashSource(source);
  await tx.$executeRaw`
    INSERT INTO "Source" ("hash", "bytes") VALUES (${hash}, ${Buffer.from(source)}) ON CONFLICT DO NOTHING`;
  return hash;
}

export function sourceText({ bytes }: { bytes: Uint8Array }): string {
  return Buffer.from(bytes).toString();
}

export async function readSource(db: Reader, hash: string): Promise<string> {
  return sourceText(await db.source.findUniqueOrThrow({ where: { hash } }));
}
