export class Autocomplete {
  private sorted: { word: string; uses: number }[] = [];

  add(word: string): void {
    const at = this.firstNotBefore(word);
    if (this.sorted[at]?.word === word) this.sorted[at].uses++;
    else this.sorted.splice(at, 0, { word, uses: 1 });
  }

  suggest(prefix: string, k: number): string[] {
    const start = this.firstNotBefore(prefix);
    let end = start;
    while (this.sorted[end]?.word.startsWith(prefix)) end++;
    const best = this.sorted.slice(start, end).sort((a, b) => b.uses - a.uses);
    return best.slice(0, k).map(({ word }) => word);
  }

  private firstNotBefore(text: string): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sorted[middle].word < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
