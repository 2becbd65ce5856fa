import { SandboxFault, SandboxProcess } from './process.ts';

/** Most urgent first. */
export const priorities = ['score', 'feedback', 'background'] as const;
export type Priority = (typeof priorities)[number];

const ATTEMPTS = 3;

/** How many processes may be making feedback. While fewer than `least` are, it goes before scores. */
export interface FeedbackShare {
  least: number;
  most: number;
}

interface Waiter {
  series: number;
  resume(): void;
}

/** Sandbox processes that are started on demand, kept warm, and replaced when they die. */
export class SandboxPool {
  restarts = 0;
  readonly #size: number;
  readonly #all = new Set<SandboxProcess>();
  readonly #waiting: Record<Priority, Waiter[]> = { score: [], feedback: [], background: [] };
  #idle: SandboxProcess[] = [];
  readonly #feedbackShare: FeedbackShare;
  #busy = 0;
  #busyWithFeedback = 0;
  #closed = false;

  constructor(size: number, feedbackShare: FeedbackShare = { least: 0, most: size }) {
    this.#size = size;
    this.#feedbackShare = feedbackShare;
  }

  get waiting(): number {
    return priorities.reduce((sum, priority) => sum + this.#waiting[priority].length, 0);
  }

  get pids(): number[] {
    return [...this.#all].flatMap((process) => (process.isAlive && process.pid) || []);
  }

  async warm(count = this.#size): Promise<void> {
    this.#idle = this.#idle.filter((process) => process.isAlive);
    while (this.#idle.length + this.#busy < count) this.#idle.unshift(this.#start());
    await Promise.all([...this.#all].filter((process) => process.isAlive).map((process) => process.ready));
  }

  /** Does the work on a process of its own, and after a fault again on another. */
  async use<T>(priority: Priority, work: (process: SandboxProcess) => Promise<T>, series = 0): Promise<T> {
    if (this.#hasRoomFor(priority)) this.#count(priority, 1);
    else await this.#wait(priority, series);
    try {
      for (let attempt = 1; ; attempt++) {
        const process = this.#take(series);
        try {
          return await work(process);
        } catch (error) {
          if (!(error instanceof SandboxFault)) throw error;
          void process.kill();
          if (attempt === ATTEMPTS) throw error;
        } finally {
          if (!this.#closed) this.#idle.push(process.isAlive ? process : this.#start());
        }
      }
    } finally {
      this.#count(priority, -1);
      const next = this.#nextPriority();
      if (next) {
        this.#count(next, 1);
        this.#waiting[next].shift()!.resume();
      }
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#all].map((process) => process.kill()));
  }

  /** The oldest series goes first. If all took turns, each would end late, and find its isolate gone at every turn. */
  #wait(priority: Priority, series: number): Promise<void> {
    const waiting = this.#waiting[priority];
    return new Promise((resume) => {
      waiting.splice(waiting.findLastIndex((earlier) => earlier.series <= series) + 1, 0, { series, resume });
    });
  }

  #nextPriority(): Priority | undefined {
    const ready = priorities.filter((each) => this.#waiting[each].length > 0 && this.#hasRoomFor(each));
    const isOwed = this.#busyWithFeedback < this.#feedbackShare.least && ready.includes('feedback');
    return isOwed ? 'feedback' : ready[0];
  }

  #hasRoomFor(priority: Priority): boolean {
    return (
      this.#busy < this.#size &&
      (priority !== 'feedback' || this.#busyWithFeedback < this.#feedbackShare.most)
    );
  }

  #count(priority: Priority, change: 1 | -1): void {
    this.#busy += change;
    if (priority === 'feedback') this.#busyWithFeedback += change;
  }

  #take(series: number): SandboxProcess {
    this.#idle = this.#idle.filter((process) => process.isAlive);
    // The one that has the series' isolate; or the one that has waited longest, whose next isolate is ready.
    const own = series > 0 ? this.#idle.findIndex((process) => process.lastSeries === series) : -1;
    const process = this.#idle.splice(Math.max(own, 0), 1)[0] ?? this.#start();
    if (series > 0) process.lastSeries = series;
    return process;
  }

  #start(): SandboxProcess {
    if (this.#closed) throw new SandboxFault('The grader is closed.');
    const process = new SandboxProcess();
    this.#all.add(process);
    // Whoever uses the process hears of a failed start.
    process.ready.catch(() => undefined);
    void process.exited.then(() => {
      this.#all.delete(process);
      if (!this.#closed) this.restarts++;
    });
    return process;
  }
}

/** A pool, and how urgent the work is. */
export interface Lane {
  pool: SandboxPool;
  priority: Priority;
  /** Set for the runs that make one submission's feedback. */
  series?: number;
}

/** Does the work on a process of the lane's pool, in the lane's turn. */
export function useProcess<T>(
  { pool, priority, series }: Lane,
  work: (process: SandboxProcess) => Promise<T>,
): Promise<T> {
  return pool.use(priority, work, series);
}

/** Where a piece of work runs code. Instructors' code never shares a process with students'. */
export interface Lanes {
  answers: Lane;
  author: Lane;
  /** Asked as the search for the faulty line goes on. True gives it up. */
  givesUpLine?: () => boolean;
}
