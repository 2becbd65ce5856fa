import { readFileSync } from 'node:fs';
import ivm from 'isolated-vm';
import { limits } from '../shared/limits.ts';

/** By file, the scripts that the build made. */
const ownCode = new Map<string, { code: string; cachedData?: ivm.ExternalCopy<ArrayBuffer> }>();

function dieOutOfMemory(): void {
  process.stderr.write('out of memory\n');
  process.abort();
}

/** A heap for one submission. Its contexts share compiled code, and no object. */
export class Isolate {
  /** A rejected promise may have left callbacks waiting, which would run in the middle of a later job. */
  mayHaveCallbacks = false;
  // V8 cannot carry on after it has run out of memory outside the heap limit's reach.
  readonly #isolate = new ivm.Isolate({
    memoryLimit: limits.heapBytes / 2 ** 20,
    onCatastrophicError: dieOutOfMemory,
  });
  readonly #ownScripts = new Map<string, ivm.Script>();

  get isDisposed(): boolean {
    return this.#isolate.isDisposed;
  }

  get heapBytes(): number {
    const heap = this.#isolate.getHeapStatisticsSync();
    return heap.total_physical_size + heap.externally_allocated_size;
  }

  createContext(): ivm.Context {
    return this.#isolate.createContextSync();
  }

  compile(code: string, filename: string): ivm.Script {
    return this.#isolate.compileScriptSync(code, { filename });
  }

  ownScript(file: string, filename: string): ivm.Script {
    const compiled = this.#ownScripts.get(file);
    if (compiled) return compiled;
    const own = ownCode.get(file) ?? { code: readFileSync(new URL(file, import.meta.url), 'utf8') };
    ownCode.set(file, own);
    const script = this.#isolate.compileScriptSync(own.code, {
      filename,
      ...(own.cachedData ? { cachedData: own.cachedData } : { produceCachedData: true }),
    });
    own.cachedData ??= (script as ivm.CachedDataResult).cachedData;
    this.#ownScripts.set(file, script);
    return script;
  }

  dispose(): void {
    if (this.isDisposed) return;
    for (const script of this.#ownScripts.values()) script.release();
    this.#isolate.dispose();
  }
}
