import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { limits } from '../../grader/shared/limits.ts';
import { plainPath, projectProblem } from '../../grader/shared/project/rules.ts';
import { isProjectText, joinFiles, splitFiles, type ProjectFile } from '../../grader/shared/project/text.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';

export function hashSource(source: string): string {
  return createHash('sha256').update(source).digest('hex');
}

function refuseBadProject(files: ProjectFile[]): void {
  const problem = projectProblem(files.map(({ path, text }) => ({ path, bytes: Buffer.byteLength(text) })));
  if (problem) throw new Refusal(problem.isTooMuch ? 413 : 400, problem.message);
}

/** A project as one text, in which form it goes wherever a single source does. */
export function projectText(given: ProjectFile[]): string {
  const files = given.map(({ path, text }) => ({ path: plainPath(path), text }));
  refuseBadProject(files);
  return joinFiles(files);
}

export function refuseBadSource(source: string): void {
  if (isProjectText(source)) return refuseBadProject(splitFiles(source));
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

const sourcesAtOnce = 100;

/** In the order of the hashes. */
export async function readSources(db: Reader, hashes: string[]): Promise<string[]> {
  const distinct = [...new Set(hashes)];
  const texts = new Map<string, string>();
  for (let start = 0; start < distinct.length; start += sourcesAtOnce) {
    // SQLite answers without yielding.
    if (start > 0) await setImmediate();
    const where = { hash: { in: distinct.slice(start, start + sourcesAtOnce) } };
    for (const row of await db.source.findMany({ where })) texts.set(row.hash, sourceText(row));
  }
  return hashes.map((hash) => texts.get(hash) ?? '');
}

export async function readSource(db: Reader, hash: string): Promise<string> {
  const [row] = await db.$queryRaw<
    Pick<Row.Source, 'bytes'>[]
  >`SELECT "bytes" FROM "Source" WHERE "hash" = ${hash}`;
  if (!row) throw notFound('submission');
  return sourceText(row);
}
