export interface PlainNode {
  val: number;
  left: PlainNode | null;
  right: PlainNode | null;
}

export interface PlainGroup {
  name: string;
  cases: { values: (number | null)[]; target: number; expected: number | null }[];
}

export function buildTree(values: (number | null)[]): PlainNode | null {
  const nodes = values.map((val): PlainNode | null =>
    val === null ? null : { val, left: null, right: null },
  );
  let next = 1;
  for (const node of nodes) {
    if (node === null) continue;
    node.left = nodes[next++] ?? null;
    node.right = nodes[next++] ?? null;
  }
  return nodes[0] ?? null;
}
