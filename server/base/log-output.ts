// A reader that has stalled or left, or a full disk, costs log lines and nothing else. Pino's own destination
// would keep the process from ending, since it tries its last write for ever.
import { write, writeSync } from 'node:fs';

/** A write for each line would wake two more threads for every request. */
const batchMs = 100;
const mostWaitingBytes = 4 * 1024 * 1024;
const exitPatienceMs = 1000;

/** Standard error, written in batches. */
class LogOutput {
  // Opening `process.stderr` also makes a full pipe refuse a write instead of blocking it.
  readonly #fd = process.stderr.fd;
  readonly #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #isUnderWay = false;

  constructor() {
    process.on('exit', () => this.#writeRest());
  }

  write(line: string): void {
    if (this.#waitingBytes > mostWaitingBytes) return;
    const bytes = Buffer.from(line);
    this.#waiting.push(bytes);
    this.#waitingBytes += bytes.length;
    if (!this.#isUnderWay) this.#writeSoon();
  }

  #writeSoon(): void {
    this.#isUnderWay = this.#waitingBytes > 0;
    if (this.#isUnderWay) setTimeout(() => this.#writeBatch(), batchMs).unref();
  }

  #writeBatch(): void {
    const batch = this.#takeBatch();
    write(this.#fd, batch, (error, written) => {
      const rest = batch.subarray(error ? 0 : written);
      this.#waitingBytes -= batch.length - rest.length;
      this.#waiting.unshift(rest);
      if (!error && rest.length > 0) this.#writeBatch();
      else this.#writeSoon();
    });
  }

  #takeBatch(): Buffer {
    return Buffer.concat(this.#waiting.splice(0));
  }

  #writeRest(): void {
    const giveUpAt = performance.now() + exitPatienceMs;
    for (let rest = this.#takeBatch(); rest.length > 0 && performance.now() < giveUpAt;) {
      try {
        rest = rest.subarray(writeSync(this.#fd, rest));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      }
    }
  }
}

let output: LogOutput | undefined;

/** All logs of a process share it. */
export function logOutput(): { write(line: string): void } {
  return (output ??= new LogOutput());
}
