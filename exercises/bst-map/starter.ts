interface Entry {
  key: number;
  value: number;
  left: Entry | null;
  right: Entry | null;
}

export class TreeMap {
  root: Entry | null = null;
  size = 0;

  put(key: number, value: number): void {
    // Your code here.
  }

  get(key: number): number | undefined {
    // Your code here.
    return undefined;
  }
}
