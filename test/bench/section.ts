export interface Figure {
  measure: string;
  /** With its unit. */
  value: string;
  /** Missing it fails the run. An aim beyond the target belongs in `text`, and not in `met`. */
  target?: { text: string; met: boolean };
}

export interface BenchContext {
  /** Use small sizes, to see that the section works. Such figures are not for quoting. */
  quick: boolean;
  /** An empty folder, which is removed afterwards. */
  scratch: string;
}

/** What each file in `sections/` exports as `run`. It throws when the work that it timed was done wrongly. */
export type Section = (context: BenchContext) => Promise<Figure[]>;
