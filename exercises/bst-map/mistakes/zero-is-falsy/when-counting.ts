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
    if (!this.get(key)) this.size++;
    this.root = this.putBelow(this.root, key, value);
  }

  get(key: number): number | undefined {
    let node = this.root;
    while (node !== null && node.key !== key) {
      node = key < node.key ? node.left : node.right;
    }
    return node?.value;
  }

  private putBelow(node: Entry | null, key: number, value: number): Entry {
    if (node === null) {
      return { key, value, left: null, right: null };
    }
    if (key < node.key) node.left = this.putBelow(node.left, key, value);
    else if (key > node.key) node.right = this.putBelow(node.right, key, value);
    else node.value = value;
    return node;
  }
}
