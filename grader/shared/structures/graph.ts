import { InputError } from '../input-error.ts';
import { isObject, type Fields } from '../values/fields.ts';
import { formatJson, labelOf, preview } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import { GraphNode } from './classes.ts';
import { shorterArrays, type Structure } from './structure.ts';

export type WrittenEdge = [from: number, to: number, weight: number];
export type WrittenGraph = { nodes: number[]; edges: WrittenEdge[] };

function build(notation: Json, value: (written: Json) => unknown): Fields[] {
  const { nodes, edges } = (isObject(notation) ? notation : {}) as Record<string, Json>;
  if (!Array.isArray(nodes) || !Array.isArray(edges)) {
    throw new InputError(
      'write a graph as { "nodes": [1, 2], "edges": [[1, 2, 5]] }, each edge being [from, to, weight]',
    );
  }
  const byValue = new Map(nodes.map((written) => [written, new GraphNode(value(written) as number)]));
  if (byValue.size < nodes.length) throw new InputError('two nodes of the graph have the same value');
  for (const edge of edges) {
    const [from = null, to = null, weight] = Array.isArray(edge) ? edge : [];
    if (!byValue.has(from) || !byValue.has(to) || typeof weight !== 'number' || !Number.isFinite(weight)) {
      throw new InputError(`the edge ${formatJson(edge)} is not [from, to, weight] between two of the nodes`);
    }
    byValue.get(from)!.edges.push({ to: byValue.get(to)!, weight });
  }
  return [...byValue.values()] as unknown as Fields[];
}

function write(root: Fields | null, value: (held: unknown) => Json): Json {
  const reached = new Set(root ? [root as unknown as GraphNode] : []);
  const edges: Json[] = [];
  for (const node of reached) {
    for (const { to, weight } of node.edges) {
      reached.add(to);
      edges.push([value(node.val), value(to.val), weight]);
    }
  }
  return { nodes: [...reached].map((node) => value(node.val)), edges };
}

function shrink(notation: Json): Json[] {
  const { nodes, edges } = notation as WrittenGraph;
  const among = (kept: number[]): WrittenGraph => ({
    nodes: kept,
    edges: edges.filter(([from, to]) => kept.includes(from) && kept.includes(to)),
  });
  return [
    ...shorterArrays(nodes).map(among),
    ...shorterArrays(edges).map((fewer) => ({ nodes, edges: fewer })),
  ];
}

export const graph: Structure = {
  noun: 'graph',
  layout: 'graph',
  fields: ['val', 'edges'],
  valueField: 'val',
  allowsCycles: true,
  links: ({ edges }: Fields) =>
    (Array.isArray(edges) ? edges : []).map((edge: unknown, index) => ({
      field: `edges[${index}].to`,
      role: 'edge',
      ...(isObject(edge) ? { label: labelOf(edge.weight), target: edge.to } : { target: edge }),
    })),
  label: (node: Fields) => labelOf(node.val),
  flawOf({ edges }) {
    if (!Array.isArray(edges)) return `its edges is ${preview(edges)}, not an array`;
    return edges.every((edge) => isObject(edge) && typeof edge.weight === 'number')
      ? undefined
      : 'an edge has no weight';
  },
  build,
  write,
  shrink,
};
