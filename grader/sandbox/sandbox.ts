import type ivm from 'isolated-vm';
import { scriptOf } from '../shared/libraries.ts';
import { NESTED_TOO_DEEPLY } from '../shared/protocol/nested-too-deeply.ts';
import type { Plan } from '../shared/protocol/orders.ts';
import type { Purpose } from '../shared/protocol/purpose.ts';
import type { Stop } from '../shared/protocol/stop.ts';
import type { Location } from '../shared/result.ts';
import type { Compiled } from './compile/compile.ts';
import type { SyntaxFault } from './compile/strip-types.ts';
import { Isolate } from './isolate.ts';

const SCRIPT_NAME = 'submitted.js';
const FRAME = /submitted\.js:(\d+):(\d+)/;

export type Text = string | ivm.ExternalCopy<string>;

const handedIn = (text: Text): string | ivm.Copy<string> =>
  typeof text === 'string' ? text : text.copyInto();

/** A fresh context with a runtime in it, for one source and then to be closed. */
export class Sandbox {
  readonly isolate: Isolate;
  readonly #context: ivm.Context;
  readonly #runtime: ivm.Reference;

  constructor(purpose: Purpose, isolate = new Isolate()) {
    this.isolate = isolate;
    this.#context = isolate.createContext();
    this.#runtime = this.#evaluate(`${purpose}.js`, 'runtime.js');
  }

  /** The value of one of the scripts that the build made. */
  #evaluate(file: string, filename: string): ivm.Reference {
    return this.isolate.ownScript(file, filename).runSync(this.#context, { reference: true });
  }

  get isOutOfMemory(): boolean {
    return this.isolate.isDisposed;
  }

  /** Hands the source to the runtime; none of it runs yet. */
  prepare(compiled: Compiled, plan: string): SyntaxFault | undefined {
    let script: ivm.Script;
    try {
      script = this.isolate.compile(compiled.script, SCRIPT_NAME);
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'RangeError') return { message: NESTED_TOO_DEEPLY };
      return {
        message: message.replace(/ \[submitted\.js.*$/, '.'),
        location: locateFrame(compiled, message),
      };
    }
    const factory = script.runSync(this.#context, { reference: true, release: true });
    if (compiled.libraries.size > 0 && (JSON.parse(plan || '{}') as Partial<Plan>).allowsLibraries)
      for (const library of compiled.libraries) {
        const made = this.#evaluate(scriptOf(library), 'library.js').derefInto({ release: true });
        this.#context.evalClosureSync('$0[$1] = $2', [factory.derefInto(), library, made]);
      }
    this.#runtime.applySync(undefined, ['prepare', plan, factory.derefInto({ release: true })]);
    return undefined;
  }

  /** On a thread of its own, whose stack is far deeper, and which leaves this one free to report usage. */
  call(command: string, text: Text = ''): Promise<unknown> {
    return this.#runtime.apply(undefined, [command, handedIn(text)]);
  }

  /** The same, with no answer. Calls run in order, each followed by its promise callbacks. */
  queue(command: string, text: Text = ''): void {
    this.#runtime.applyIgnored(undefined, [command, handedIn(text)]);
  }

  /** Only for a command that runs none of the source's code. It saves the hand-over between threads. */
  callAtOnce(command: string): unknown {
    return this.#runtime.applySync(undefined, [command]);
  }

  close(): void {
    if (this.isolate.isDisposed) return;
    this.#runtime.release();
    this.#context.release();
  }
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
