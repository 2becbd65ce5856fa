import { printableLine } from '../grader/parent/reports/printable.ts';

export interface Progress {
  done: number;
  total: number;
}

interface Output {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const barWidth = 24;
const redrawMilliseconds = 100;
const linesInLog = 4;
const eraseLine = '\r\x1b[K';

function describeDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Progress and notices: a bar with the time left on a terminal, and a few plain lines in a log. */
export class ProgressDisplay {
  readonly #label: string;
  readonly #output: Output;
  /** The pace is measured from the first report, which leaves out the time taken to start. */
  #first: { done: number; time: number } | undefined;
  #drawnAt: number | undefined;
  #linesWritten = 0;

  constructor(label: string, output: Output = process.stderr) {
    this.#label = label;
    this.#output = output;
  }

  readonly update = (progress: Progress): void => {
    if (progress.total < 2) return;
    if (this.#output.isTTY) this.#draw(progress);
    else this.#log(progress);
  };

  readonly notice = (text: string): void => {
    this.clear();
    this.#output.write(`${printableLine(text)}\n`);
  };

  clear(): void {
    if (this.#drawnAt !== undefined) this.#output.write(eraseLine);
    this.#drawnAt = undefined;
  }

  #draw({ done, total }: Progress): void {
    const now = performance.now();
    const first = (this.#first ??= { done, time: now });
    if (this.#drawnAt !== undefined && now - this.#drawnAt < redrawMilliseconds) return;
    this.#drawnAt = now;
    const bar = '█'.repeat(Math.round((barWidth * done) / total)).padEnd(barWidth, '░');
    const pace = (now - first.time) / (done - first.done);
    const left = done > first.done ? `, ${describeDuration(pace * (total - done))} left` : '';
    // A line that wrapped could not be erased.
    const width = (this.#output.columns || 80) - 1;
    this.#output.write(eraseLine + `${this.#label} ${bar} ${done}/${total}${left}`.slice(0, width));
  }

  #log({ done, total }: Progress): void {
    const due = Math.floor((linesInLog * done) / total);
    if (due <= this.#linesWritten) return;
    this.#linesWritten = due;
    this.#output.write(`${this.#label}: ${done} of ${total}\n`);
  }
}
