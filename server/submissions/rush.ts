const windowMs = 2000;
/** About a quarter of what one sandbox can score. */
const scoresPerSandbox = 20;

/** Tells whether submissions are coming in so quickly that what can wait should. */
export class Rush {
  readonly #size: number;
  /** When the latest scores were begun, oldest first. */
  readonly #times: number[] = [];

  constructor(sandboxes: number) {
    this.#size = scoresPerSandbox * sandboxes;
  }

  noteScore(now = performance.now()): void {
    if (this.#times.push(now) > this.#size) this.#times.shift();
  }

  isOn(now = performance.now()): boolean {
    return this.#times.length === this.#size && now - this.#times[0]! < windowMs;
  }
}
