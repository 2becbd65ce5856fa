interface Entry {
  key: number;
  value: number;
  left: Entry | null;
  right: Entry | null;
}

/** Puts the key in, and rotates its node up to the top. */
function putOnTop(node: Entry | null, key: number, value: number): Entry {
  if (!node || node.key === key) return { left: null, right: null, ...node, key, value };
  const [near, far] = key < node.key ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const top = putOnTop(node[near], key, value);
  node[near] = top[far];
  top[far] = node;
  return top;
}

function find(node: Entry | null, key: number): Entry | null {
  return !node || node.key === key ? node : find(key < node.key ? node.left : node.right, key);
}

export class TreeMap {
  root: Entry | null = null;
  size = 0;

  put(key: number, value: number): void {
    if (!find(this.root, key)) this.size++;
    this.root = putOnTop(this.root, key, value);
  }

  get(key: number): number | undefined {
    return find(this.root, key)?.value;
  }
}
