class Branch {
  children = new Map<string, Branch>();
  value: number | undefined;

  put([letter, ...rest]: string[], n: number): void {
    if (letter === undefined) {
      this.value = n;
      return;
    }
    const child = this.children.get(letter) ?? new Branch();
    this.children.set(letter, child);
    child.put(rest, n);
  }

  find([letter, ...rest]: string[]): number | undefined {
    return letter === undefined ? this.value : this.children.get(letter)?.find(rest);
  }

  *pairs(): Iterable<[string, number]> {
    for (const [letter, child] of this.children) {
      for (const [ending, n] of child.pairs()) yield [letter + ending, n];
    }
    if (this.value !== undefined) yield ['', this.value];
  }
}

export class TrieMap {
  readonly root = new Branch();

  set(key: string, n: number): void {
    this.root.put([...key], n);
  }

  get(key: string): number | undefined {
    return this.root.find([...key]);
  }

  entries(): Iterable<[string, number]> {
    return this.root.pairs();
  }
}
