interface MapNode {
  children: Map<string, MapNode>;
  value?: number;
}

export class TrieMap {
  root: MapNode = { children: new Map() };

  set(key: string, n: number): void {
    // Your code here.
  }

  get(key: string): number | undefined {
    return undefined;
  }

  entries(): [string, number][] {
    return [];
  }
}
