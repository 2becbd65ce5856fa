import type { ChildProcess } from 'node:child_process';
import { limits } from '../../shared/limits.ts';
import { sandboxMessage, type Job, type SandboxEvent } from '../../shared/protocol/jobs.ts';
import { holdOpen, launchSandboxProcess } from './launch.ts';

/** The grader failed, not the code that it was given. */
export class SandboxFault extends Error {
  override name = 'SandboxFault';
}

function failedStart(cause: string): SandboxFault {
  return new SandboxFault(`A sandbox process did not start: ${cause}`);
}

/** `crashed` is a crash of the process's own making that does not look like a lack of memory. */
export type Ending = 'done' | 'out-of-memory' | 'out-of-time' | 'crashed';

/** How long a process may say nothing, and what is reported when it does. */
interface Patience {
  milliseconds: number;
  fault(): SandboxFault;
}

/** A process says nothing until it has loaded, which on a busy machine can take very long. */
const WHILE_STARTING: Patience = {
  milliseconds: 5 * 60_000,
  fault: () =>
    failedStart(
      'it was still not ready after 5 minutes. The machine may be overloaded or short of memory; try again when it is less busy.',
    ),
};
/** One at work reports many times a second. A busy machine must not be mistaken for a slow answer. */
const WHILE_WORKING: Patience = {
  milliseconds: 15_000,
  fault: () => new SandboxFault('A sandbox process hung.'),
};
/** Memory is seldom given back, and what is left over must not count against the next job. */
const RETIREMENT_BYTES = limits.processBytes - 2 * limits.heapBytes;
const CRASH_SIGNALS = new Set(['SIGSEGV', 'SIGBUS', 'SIGABRT', 'SIGTRAP', 'SIGILL']);
const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (size|array length|table size)|bad_alloc/i;

interface Pending {
  cpuMilliseconds: number;
  onEvent(event: SandboxEvent): void;
  resolve(ending: Ending): void;
  reject(fault: SandboxFault): void;
  silence: NodeJS.Timeout;
}

/** The parent's handle on one sandbox process. It enforces the limits that an isolate cannot. */
export class SandboxProcess {
  readonly ready: Promise<unknown>;
  readonly exited: Promise<void>;
  /** The suites that the process has in its cache, oldest first. */
  readonly suiteKeys: number[] = [];
  lastSeries = 0;
  isAlive = true;
  readonly #child: ChildProcess | undefined;
  #pending: Pending | undefined;
  #lastWords = '';

  constructor() {
    this.ready = this.#await(WHILE_STARTING, Infinity, () => undefined).then((ending) => {
      if (ending !== 'done') throw failedStart(ending);
    });
    try {
      this.#child = launchSandboxProcess();
    } catch (error) {
      // Node throws for some causes, such as a lack of memory. They are told later, as its 'error' events are.
      this.exited = Promise.resolve().then(() => this.#abandon(failedStart((error as Error).message)));
      return;
    }
    const child = this.#child;
    child.stderr?.on(
      'data',
      (chunk: Buffer) => (this.#lastWords = (this.#lastWords + chunk.toString()).slice(0, 4000)),
    );
    child.on('message', (message) => {
      for (const event of sandboxMessage.safeParse(message).data ?? [undefined]) this.#receive(event);
    });
    this.exited = new Promise((resolve) => {
      child.on('error', (error) => {
        if (child.pid !== undefined)
          return this.#abandon(new SandboxFault(`A sandbox process failed: ${error.message}`));
        this.#abandon(failedStart(error.message));
        resolve();
      });
      child.on('close', (status, signal) => {
        this.#abandon(this.#endingOf(status, signal));
        resolve();
      });
    });
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** Rejects with a SandboxFault when the process is lost through no fault of the job. */
  async perform(job: Job, cpuMilliseconds: number, onEvent: Pending['onEvent']): Promise<Ending> {
    await this.ready;
    if (!this.isAlive) throw new SandboxFault('The sandbox process had stopped.');
    this.#child?.send(job, () => undefined);
    return this.#await(WHILE_WORKING, cpuMilliseconds, onEvent);
  }

  kill(): Promise<void> {
    this.#abandon(new SandboxFault('The sandbox process was stopped.'));
    return this.exited;
  }

  #await(patience: Patience, cpuMilliseconds: number, onEvent: Pending['onEvent']): Promise<Ending> {
    return new Promise((resolve, reject) => {
      const silence = setTimeout(() => this.#abandon(patience.fault()), patience.milliseconds);
      this.#pending = { cpuMilliseconds, onEvent, resolve, reject, silence };
    });
  }

  #receive(event: SandboxEvent | undefined): void {
    const pending = this.#pending;
    if (!event || !pending) return this.#abandon(new SandboxFault('A sandbox process broke the protocol.'));
    pending.silence.refresh();
    if (event.type === 'usage') {
      if (event.residentBytes > limits.processBytes) this.#abandon('out-of-memory');
      else if (event.cpuMilliseconds > pending.cpuMilliseconds) this.#abandon('out-of-time');
    } else if (event.type === 'ready') {
      // An idle process must not keep a program from ending. During a job the silence timer does.
      holdOpen(this.#child, false);
      this.#settle('done');
    } else if (event.type === 'done') {
      const ending = event.outOfMemory ? 'out-of-memory' : 'done';
      if (event.outOfMemory || event.residentBytes > RETIREMENT_BYTES) this.#abandon(ending);
      else this.#settle(ending);
    } else {
      pending.onEvent(event);
    }
  }

  #endingOf(status: number | null, signal: string | null): Ending | SandboxFault {
    if (OUT_OF_MEMORY.test(this.#lastWords) && signal !== 'SIGKILL') return 'out-of-memory';
    if (signal && CRASH_SIGNALS.has(signal)) return 'crashed';
    return new SandboxFault(
      `A sandbox process ended with ${signal ?? `status ${status}`}. ${this.#lastWords}`.trim(),
    );
  }

  #abandon(ending: Ending | SandboxFault): void {
    if (this.isAlive) holdOpen(this.#child, true);
    this.isAlive = false;
    // For a child that failed to start, Node signals whatever pid is in memory: 0 is our whole process group.
    if (this.#child?.pid) this.#child.kill('SIGKILL');
    this.#settle(ending);
  }

  #settle(ending: Ending | SandboxFault): void {
    const pending = this.#pending;
    if (!pending) return;
    this.#pending = undefined;
    clearTimeout(pending.silence);
    if (ending instanceof SandboxFault) pending.reject(ending);
    else pending.resolve(ending);
  }
}
