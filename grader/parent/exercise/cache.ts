import { createCipheriv, createDecipheriv, createHash, createHmac, randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { ExerciseSource, ExerciseVersion } from '../../shared/exercise-version.ts';
import { packagePath } from '../package-root.ts';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
/** An exercise has up to four. */
export const ENTRIES_KEPT = 400;
/** An entry, or one that was never finished. Nothing else in the folder is ours to remove. */
const OWN_FILE = /^[\da-f]{64}\.treegrade(\.[\da-f]+)?$/;

/** A cache only saves time, so whatever goes wrong with it is the same as having none. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function seal(key: Buffer, text: string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce);
  return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
}

function unseal(key: Buffer, sealed: Buffer): string {
  const decipher = createDecipheriv(CIPHER, key, sealed.subarray(0, NONCE_BYTES), {
    authTagLength: TAG_BYTES,
  });
  const bytes = decipher
    .setAuthTag(sealed.subarray(-TAG_BYTES))
    .update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
  decipher.final();
  return bytes.toString();
}

function removeLeastUsed(folder: string): void {
  const paths = readdirSync(folder).flatMap((name) => (OWN_FILE.test(name) ? join(folder, name) : []));
  if (paths.length <= ENTRIES_KEPT) return;
  const dated = paths.map((path) => ({
    path,
    used: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0,
  }));
  for (const { path } of dated.sort((a, b) => b.used - a.used).slice(ENTRIES_KEPT))
    rmSync(path, { force: true });
}

/**
 * What one build of the grader has worked out from one exercise's files. Entries are named and sealed with a key
 * made of both. So none is ever stale, damage shows, and whoever lacks those files can neither read nor forge one.
 */
export class ExerciseCache {
  readonly #folder: string;
  readonly #secret: Buffer;

  constructor(
    folder: string,
    source: ExerciseSource,
    build = readFileSync(packagePath('dist/node/grader-build.txt'), 'utf8'),
  ) {
    this.#folder = folder;
    this.#secret = createHash('sha256')
      .update(JSON.stringify([build, source]))
      .digest();
  }

  /** The result of `work`, which must be plain JSON. It is done only if no earlier result is there. */
  async remember<T>(name: string, work: () => Promise<T>): Promise<T> {
    const path = join(this.#folder, `${this.#derive(`file ${name}`).toString('hex')}.treegrade`);
    const key = this.#derive(`key ${name}`);
    const saved = ifPossible(() => JSON.parse(unseal(key, readFileSync(path))) as T);
    if (saved !== undefined) {
      ifPossible(() => utimesSync(path, new Date(), new Date()));
      return saved;
    }
    const result = await work();
    ifPossible(() => this.#write(path, seal(key, JSON.stringify(result))));
    return result;
  }

  #derive(purpose: string): Buffer {
    return createHmac('sha256', this.#secret).update(purpose).digest();
  }

  /** By way of another name, so that a run at the same time sees all of it or nothing. */
  #write(path: string, sealed: Buffer): void {
    const unfinished = `${path}.${randomBytes(8).toString('hex')}`;
    mkdirSync(this.#folder, { recursive: true });
    try {
      writeFileSync(unfinished, sealed, { flag: 'wx' });
      renameSync(unfinished, path);
    } finally {
      rmSync(unfinished, { force: true });
    }
    removeLeastUsed(this.#folder);
  }
}

/** The cache that a version came through, which also keeps what feedback prepares for it. */
export const cacheOf = new WeakMap<ExerciseVersion, ExerciseCache>();
