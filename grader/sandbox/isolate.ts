import { readFileSync } from 'node:fs';
import ivm from 'isolated-vm';
import { limits } from '../shared/limits.ts';
import { NESTED_TOO_DEEPLY } from '../shared/protocol/nested-too-deeply.ts';
import type { Purpose } from '../shared/protocol/purpose.ts';
import type { Stop } from '../shared/protocol/stop.ts';
import type { Location } from '../shared/result.ts';
import type { Compiled } from './compile/compile.ts';
import type { SyntaxFault } from './compile/strip-types.ts';

const SCRIPT_NAME = 'submitted.js';
const FRAME = /submitted\.js:(\d+):(\d+)/;

const runtimes = new Map<Purpose, { code: string; cachedData?: ivm.ExternalCopy<ArrayBuffer> }>();

/** A fresh isolate with a runtime in it, for one source and then to be disposed of. */
export class Sandbox {
  readonly #isolate: ivm.Isolate;
  readonly #context: ivm.Context;
  readonly #runtime: ivm.Reference;

  constructor(purpose: Purpose) {
    // V8 cannot carry on after it has run out of memory outside the heap limit's reach.
    this.#isolate = new ivm.Isolate({
      memoryLimit: limits.heapBytes / 2 ** 20,
      onCatastrophicError: dieOutOfMemory,
    });
    this.#context = this.#isolate.createContextSync();
    const runtime = runtimes.get(purpose) ?? {
      code: readFileSync(new URL(`${purpose}.js`, import.meta.url), 'utf8'),
    };
    runtimes.set(purpose, runtime);
    const script = this.#isolate.compileScriptSync(runtime.code, {
      filename: 'runtime.js',
      ...(runtime.cachedData ? { cachedData: runtime.cachedData } : { produceCachedData: true }),
    });
    runtime.cachedData ??= (script as ivm.CachedDataResult).cachedData;
    this.#runtime = script.runSync(this.#context, { reference: true, release: true });
  }

  get isOutOfMemory(): boolean {
    return this.#isolate.isDisposed;
  }

  /** Hands the source to the runtime; none of it runs yet. */
  prepare(compiled: Compiled, plan: string): SyntaxFault | undefined {
    let script: ivm.Script;
    try {
      script = this.#isolate.compileScriptSync(compiled.script, { filename: SCRIPT_NAME });
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'RangeError') return { message: NESTED_TOO_DEEPLY };
      return {
        message: message.replace(/ \[submitted\.js.*$/, '.'),
        location: locateFrame(compiled, message),
      };
    }
    const factory = script.runSync(this.#context, { reference: true, release: true });
    this.#runtime.applySync(undefined, ['prepare', plan, factory.derefInto({ release: true })]);
    return undefined;
  }

  /** On a thread of its own, whose stack is far deeper, and which leaves this one free to report usage. */
  call(command: string, text: string | ivm.ExternalCopy<string> = ''): Promise<unknown> {
    return this.#runtime.apply(undefined, [command, typeof text === 'string' ? text : text.copyInto()]);
  }

  /** Only for a command that runs none of the source's code. It saves the hand-over between threads. */
  callAtOnce(command: string): unknown {
    return this.#runtime.applySync(undefined, [command]);
  }

  dispose(): void {
    if (this.#isolate.isDisposed) return;
    this.#runtime.release();
    this.#context.release();
    this.#isolate.dispose();
  }
}

function dieOutOfMemory(): void {
  process.stderr.write('out of memory\n');
  process.abort();
}

function locateFrame(compiled: Compiled, text: string): Location | undefined {
  const [, line, column] = FRAME.exec(text) ?? [];
  return line ? compiled.locateInScript({ line: Number(line), column: Number(column) }) : undefined;
}

/** Swaps the isolate's idea of where it stopped for the place in the source. */
export function located<S extends Stop>(
  compiled: Compiled,
  { offset, stack, ...stop }: S,
): Omit<S, 'offset' | 'stack'> & { location?: Location } {
  const fromStack = typeof stack === 'string' ? locateFrame(compiled, stack) : undefined;
  return {
    ...stop,
    location: fromStack ?? (typeof offset === 'number' ? compiled.locate(offset) : undefined),
  };
}
