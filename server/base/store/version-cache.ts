import type { ExerciseVersion } from '../../../grader/shared/exercise-version.ts';
import type { Reader } from './store.ts';

const capacity = 64;

/** Versions are large and never change, so the ones used last are kept parsed. */
export class VersionCache {
  readonly #db: Reader;
  readonly #versions = new Map<string, Promise<ExerciseVersion>>();

  constructor(db: Reader) {
    this.#db = db;
  }

  get(hash: string): Promise<ExerciseVersion> {
    const version = this.#versions.get(hash) ?? this.#load(hash);
    // A Map keeps the order of insertion, so its first key is the one used longest ago.
    this.#versions.delete(hash);
    this.#versions.set(hash, version);
    const [oldest] = this.#versions.keys();
    if (oldest && this.#versions.size > capacity) this.#versions.delete(oldest);
    return version;
  }

  async #load(hash: string): Promise<ExerciseVersion> {
    try {
      const { json } = await this.#db.versionContent.findUniqueOrThrow({ where: { hash } });
      return JSON.parse(json) as ExerciseVersion;
    } catch (error) {
      this.#versions.delete(hash);
      throw error;
    }
  }
}
