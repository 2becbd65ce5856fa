function* upFrom(node: ParentNode | null): Generator<number> {
  for (; node; node = node.parent) yield node.val;
}

export function ancestors(node: ParentNode): number[] {
  return [...upFrom(node)].slice(1);
}
