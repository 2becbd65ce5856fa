import { hasWrongBackLink, treeChildren, type Survey, type Vertex } from './survey.ts';

/** A structure within `whole` nodes and `depth` levels is drawn entire. A larger one is cut to about `folded`. */
const budgets = {
  binary: { whole: 31, folded: 9, depth: 9 },
  nary: { whole: 31, folded: 12, depth: 11 },
  list: { whole: 24, folded: 6, depth: 11 },
  graph: { whole: 14, folded: 9, depth: 7 },
};
const mostRoots = 4;
const mostOfEachInterest = 3;
const mostPinned = 12;

/** The first few places with a difference, and the first few with something malformed. */
function placesOfInterest(survey: Survey): Vertex[] {
  const differences: Vertex[] = [];
  const faults: Vertex[] = [];
  const farEnds: Vertex[] = [];
  for (const vertex of survey.vertices) {
    if (differences.length < mostOfEachInterest) {
      const isWayToDifference =
        vertex.edges.some((edge) => edge.differs && !edge.to.differs) ||
        vertex.extras?.some((edge) => edge.differs);
      if (vertex.differs || isWayToDifference) differences.push(vertex);
    }
    if (faults.length < mostOfEachInterest) {
      const tangle = survey.reader.layout !== 'graph' && vertex.edges.find((edge) => !edge.isTree);
      if (tangle) farEnds.push(tangle.to);
      if (tangle || vertex.stray !== undefined || hasWrongBackLink(vertex, survey)) faults.push(vertex);
    }
  }
  return [...differences, ...faults, ...farEnds];
}

/** Adds each root and fork above the chosen vertices, so that a folded stretch leads to one vertex at most. */
function addJunctions(chosen: Set<Vertex>): void {
  const passed = new Set<Vertex>();
  for (const start of [...chosen]) {
    let vertex = start;
    for (; vertex.parent && !passed.has(vertex); vertex = vertex.parent) passed.add(vertex);
    chosen.add(vertex);
  }
}

/** The vertices to draw one by one. `pinned` ones are among them, with what is next to them. */
export function chooseFocus(survey: Survey, pinned: Vertex[]): Set<Vertex> {
  const { vertices, roots, reader } = survey;
  const budget = budgets[reader.layout];
  if (vertices.length <= budget.whole && vertices.every((vertex) => vertex.depth <= budget.depth)) {
    return new Set(vertices);
  }

  const chosen = new Set(roots.slice(0, 1));
  for (const vertex of [...pinned.slice(0, mostPinned), ...placesOfInterest(survey)]) {
    for (const near of [vertex, vertex.parent ?? vertex, ...treeChildren(vertex).slice(0, 2)])
      chosen.add(near);
  }
  if (reader.layout === 'list') chosen.add(vertices.at(-1)!);
  addJunctions(chosen);

  // Of a forest, a few trees in full say more than the tops of many. Those with something to show come first.
  const queue = roots.filter((root) => chosen.has(root));
  queue.push(...roots.filter((root) => !chosen.has(root)).slice(0, Math.max(0, mostRoots - queue.length)));
  const room = budget.folded * Math.min(queue.length, 3);
  for (const vertex of queue) {
    if (chosen.size >= room || vertex.depth > budget.depth / 2) break;
    chosen.add(vertex);
    queue.push(...treeChildren(vertex).slice(0, 6));
  }
  return chosen;
}
