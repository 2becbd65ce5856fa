/** Whoever waits for long work. */
export interface Watcher {
  onProgress?: (progress: { done: number; total: number }) => void;
  /** Stops the work, with nothing changed. */
  signal?: AbortSignal;
}
