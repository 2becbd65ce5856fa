import { treeChildren, type Edge, type Survey, type Vertex } from './survey.ts';

type Pair = [Vertex, Vertex];

function appearance({ node, stray }: Vertex, { reader }: Survey): string {
  if (!node) return `stray ${stray}`;
  return `${reader.isTerminal?.(node) ?? false} ${reader.note?.(node) ?? ''} ${reader.colour?.(node) ?? ''} ${reader.label(node)}`;
}

function subtree(root: Vertex): Vertex[] {
  const all = [root];
  for (const vertex of all) for (const child of treeChildren(vertex)) all.push(child);
  return all;
}

function markAll(vertices: Vertex[]): void {
  for (const vertex of vertices) vertex.differs = true;
}

/** In a forest, trees that look alike are partners wherever they stand; the rest are paired in order. */
function pairRoots(expected: Survey, actual: Survey): Pair[] {
  const isForest = expected.roots.length > 1 || actual.roots.length > 1;
  const outline = (root: Vertex, side: Survey): string =>
    (isForest ? subtree(root) : [])
      .map((vertex) => appearance(vertex, side) + vertex.edges.map((edge) => edge.link.field).join())
      .join('\n');

  const waiting = new Map<string, Vertex[]>();
  for (const root of actual.roots.toReversed()) {
    const key = outline(root, actual);
    if (!waiting.get(key)?.push(root)) waiting.set(key, [root]);
  }
  const pairs: Pair[] = [];
  const unmatched: Vertex[] = [];
  for (const root of expected.roots) {
    const twin = waiting.get(outline(root, expected))?.pop();
    if (twin) pairs.push([root, twin]);
    else unmatched.push(root);
  }
  const taken = new Set(pairs.map(([, twin]) => twin));
  const spare = actual.roots.filter((root) => !taken.has(root));
  spare.slice(0, unmatched.length).forEach((root, index) => pairs.push([unmatched[index]!, root]));
  for (const root of [...unmatched.slice(spare.length), ...spare.slice(unmatched.length)]) {
    markAll(subtree(root));
  }
  return pairs;
}

/** Lists are lined up from both ends, so that one node too many does not mark all that follow it. */
function compareLists([left, right]: Pair, expected: Survey, actual: Survey): void {
  const [wanted, got] = [subtree(left), subtree(right)];
  const same = (a: Vertex, b: Vertex): boolean => appearance(a, expected) === appearance(b, actual);
  const shorter = Math.min(wanted.length, got.length);
  let head = 0;
  while (head < shorter && same(wanted[head]!, got[head]!)) head++;
  let tail = 0;
  while (head + tail < shorter && same(wanted.at(-1 - tail)!, got.at(-1 - tail)!)) tail++;

  if (wanted.length === got.length) {
    wanted.forEach((vertex, index) => same(vertex, got[index]!) || markAll([vertex, got[index]!]));
    return;
  }
  for (const list of [wanted, got]) {
    markAll(list.slice(head, list.length - tail));
    const across = list[head - 1]?.edges[0];
    if (across && list.length === head + tail) across.differs = true;
  }
}

/** Marks an edge that the other side lacks, and leaves a hole there to show where. */
function markUnmatched(edge: Edge, other: Vertex, otherSide: Survey): void {
  edge.differs = true;
  if (!edge.isTree) return;
  markAll(subtree(edge.to));
  if (!other.node || !edge.to.node) return;
  const index = otherSide.vertices.length;
  const hole: Vertex = { index, parent: other, depth: other.depth + 1, edges: [], differs: true };
  otherSide.vertices.push(hole);
  other.edges.push({ link: edge.link, to: hole, isTree: true, differs: true });
}

function compareTrees(roots: Pair, expected: Survey, actual: Survey): void {
  const pairs = [roots];
  for (const [wanted, got] of pairs) {
    if (appearance(wanted, expected) !== appearance(got, actual)) markAll([wanted, got]);
    const remaining = new Map(got.edges.map((edge) => [edge.link.field, edge]));
    for (const edge of wanted.edges) {
      const twin = remaining.get(edge.link.field);
      remaining.delete(edge.link.field);
      if (!twin) {
        markUnmatched(edge, got, actual);
        continue;
      }
      const bothTree = edge.isTree && twin.isTree;
      if (bothTree) pairs.push([edge.to, twin.to]);
      const sameEnd = bothTree || appearance(edge.to, expected) === appearance(twin.to, actual);
      if (!sameEnd || edge.isTree !== twin.isTree || edge.link.label !== twin.link.label) {
        edge.differs = twin.differs = true;
      }
    }
    for (const edge of remaining.values()) markUnmatched(edge, wanted, expected);
  }
}

/** Of two structures of one shape, marks each extra link that leads to another place, or that only one has. */
function compareExtras([left, right]: Pair): void {
  const [wanted, got] = [subtree(left), subtree(right)];
  if (!left.extras || wanted.length !== got.length) return;
  const places = new Map([wanted, got].flatMap((side) => side.map((vertex, at) => [vertex, at] as const)));
  for (const [side, otherSide] of [
    [wanted, got],
    [got, wanted],
  ] as const) {
    side.forEach((vertex, at) => {
      for (const edge of vertex.extras ?? []) {
        const twin = otherSide[at]!.extras?.find(({ link }) => link.field === edge.link.field);
        if (!twin) otherSide[at]!.differs = true;
        if (!twin || places.get(twin.to) !== places.get(edge.to)) edge.differs = true;
      }
    });
  }
}

/** Sets `differs` on the vertices and edges of both surveys. */
export function markDifferences(expected: Survey, actual: Survey): void {
  const compare = expected.reader.layout === 'list' ? compareLists : compareTrees;
  for (const pair of pairRoots(expected, actual)) {
    compare(pair, expected, actual);
    compareExtras(pair);
  }
}
