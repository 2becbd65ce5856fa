class Entry {
  older: Entry = this;
  newer: Entry = this;
  constructor(
    readonly key: number,
    public value: number,
  ) {}

  unlink(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  linkBefore(other: Entry): void {
    [this.older, this.newer] = [other.older, other];
    this.older.newer = other.older = this;
  }
}

export class LRUCache {
  private entries = new Map<number, Entry>();
  /** Stands between the newest entry and the oldest. */
  private seam = new Entry(-1, -1);

  constructor(private capacity: number) {}

  get(key: number): number {
    const entry = this.entries.get(key);
    entry?.unlink();
    entry?.linkBefore(this.seam);
    return entry?.value ?? -1;
  }

  put(key: number, value: number): void {
    this.entries.get(key)?.unlink();
    const entry = new Entry(key, value);
    entry.linkBefore(this.seam);
    this.entries.set(key, entry);
    if (this.entries.size <= this.capacity) return;
    this.entries.delete(this.seam.newer.key);
    this.seam.newer.unlink();
  }
}
