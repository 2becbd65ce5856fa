export class LRUCache {
  private entries: Record<number, { value: number; uses: number }> = {};
  private uses: number[] = [];

  constructor(private room: number) {}

  get(key: number): number {
    const entry = this.entries[key];
    if (!entry) return -1;
    entry.uses++;
    this.uses.push(key);
    return entry.value;
  }

  put(key: number, value: number): void {
    if (!this.entries[key]) this.room--;
    this.entries[key] = { value, uses: this.entries[key]?.uses ?? 0 };
    this.get(key);
    while (this.room < 0) {
      const oldest = this.uses.shift()!;
      if (--this.entries[oldest].uses > 0) continue;
      delete this.entries[oldest];
      this.room++;
    }
  }
}
