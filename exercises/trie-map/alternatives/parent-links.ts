interface Place {
  children: Map<string, Place>;
  letter: string;
  parent?: Place;
  value?: number;
}

function keyOf({ parent, letter }: Place): string {
  return parent ? keyOf(parent) + letter : '';
}

export class TrieMap {
  root: Place = { children: new Map(), letter: '' };
  #filled = new Set<Place>();

  set(key: string, n: number): void {
    const place = Array.from(key).reduce<Place>((parent, letter) => {
      const child = parent.children.get(letter) ?? { children: new Map(), letter, parent };
      parent.children.set(letter, child);
      return child;
    }, this.root);
    place.value = n;
    this.#filled.add(place);
  }

  get(key: string): number | undefined {
    return Array.from(key).reduce<Place | undefined>((at, letter) => at?.children.get(letter), this.root)
      ?.value;
  }

  entries(): [string, number][] {
    return [...this.#filled].map((place) => [keyOf(place), place.value!]);
  }
}
