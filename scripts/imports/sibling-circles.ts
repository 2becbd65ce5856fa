export interface Import {
  from: string;
  to: string;
}

/** For each file or folder, the siblings that it imports, each with one import that shows it. */
type SiblingGraph = Map<string, Map<string, Import>>;

/** An import ties exactly one pair of siblings: the two at which its paths part. */
function siblingGraph(imports: Import[]): SiblingGraph {
  const graph: SiblingGraph = new Map();
  for (const each of imports) {
    const [from, to] = [each.from.split('/'), each.to.split('/')];
    const depth = from.findIndex((part, index) => part !== to[index]) + 1;
    if (depth === 0) continue;
    const importer = from.slice(0, depth).join('/');
    const imported = graph.get(importer) ?? new Map<string, Import>();
    graph.set(importer, imported.set(to.slice(0, depth).join('/'), each));
  }
  return graph;
}

function shortestCircle(graph: SiblingGraph, start: string): Import[] | undefined {
  const routes = new Map<string, Import[]>([[start, []]]);
  for (const [sibling, route] of routes) {
    for (const [next, step] of graph.get(sibling) ?? []) {
      if (next === start) return [...route, step];
      if (!routes.has(next)) routes.set(next, [...route, step]);
    }
  }
  return undefined;
}

/**
 * Circles of files and folders that share a folder, at any depth, each as the imports that close it.
 * dependency-cruiser's own circles are of files alone or of folders alone, and miss one through a subfolder.
 */
export function siblingCircles(imports: Import[]): Import[][] {
  const graph = siblingGraph(imports);
  const circles: Import[][] = [];
  for (const start of [...graph.keys()].sort()) {
    const circle = shortestCircle(graph, start);
    if (circle) circles.push(circle);
    // So that the same circle is not found again from its next member.
    graph.delete(start);
  }
  return circles;
}
