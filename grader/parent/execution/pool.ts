import { SandboxFault, SandboxProcess } from './process.ts';

/** Most urgent first. */
export const priorities = ['score', 'feedback', 'background'] as const;
export type Priority = (typeof priorities)[number];

const ATTEMPTS = 3;

/** Sandbox processes that are started on demand, kept warm, and replaced when they die. */
export class SandboxPool {
  restarts = 0;
  readonly #size: number;
  readonly #all = new Set<SandboxProcess>();
  readonly #waiting: Record<Priority, (() => void)[]> = { score: [], feedback: [], background: [] };
  #idle: SandboxProcess[] = [];
  readonly #mostForFeedback: number;
  #busy = 0;
  #busyWithFeedback = 0;
  #closed = false;

  constructor(size: number, mostForFeedback = size) {
    this.#size = size;
    this.#mostForFeedback = mostForFeedback;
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
  async use<T>(priority: Priority, work: (process: SandboxProcess) => Promise<T>): Promise<T> {
    if (this.#hasRoomFor(priority)) this.#count(priority, 1);
    else await new Promise<void>((resume) => this.#waiting[priority].push(resume));
    try {
      for (let attempt = 1; ; attempt++) {
        const process = this.#take();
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
      const next = priorities.find((each) => this.#waiting[each].length > 0 && this.#hasRoomFor(each));
      if (next) {
        this.#count(next, 1);
        this.#waiting[next].shift()!();
      }
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#all].map((process) => process.kill()));
  }

  #hasRoomFor(priority: Priority): boolean {
    return (
      this.#busy < this.#size && (priority !== 'feedback' || this.#busyWithFeedback < this.#mostForFeedback)
    );
  }

  #count(priority: Priority, change: 1 | -1): void {
    this.#busy += change;
    if (priority === 'feedback') this.#busyWithFeedback += change;
  }

  #take(): SandboxProcess {
    this.#idle = this.#idle.filter((process) => process.isAlive);
    // The one that has waited longest has its next isolate ready.
    return this.#idle.shift() ?? this.#start();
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

/** Where a piece of work runs code. Instructors' code never shares a process with students'. */
export interface Lanes {
  answers: Lane;
  author: Lane;
  /** Asked as the search for the faulty line goes on. True gives it up. */
  givesUpLine?: () => boolean;
}
