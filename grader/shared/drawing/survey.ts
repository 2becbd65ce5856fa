import type { Link, NodeReader } from '../structures/node-reader.ts';
import { describeNonNode } from './label.ts';

/** One place in a structure. Without a `node`, a link held something else, or nothing where it should not. */
export interface Vertex {
  /** Its place in `vertices`. */
  index: number;
  node?: object;
  stray?: string;
  parent?: Vertex;
  depth: number;
  edges: Edge[];
  /** Its extra links that lead to a node. They give nothing its place. */
  extras?: Edge[];
  back?: Link;
  differs?: boolean;
}

export interface Edge {
  link: Link;
  to: Vertex;
  /** The first way to `to`, breadth first. Any other way is a cycle or a shared node. */
  isTree: boolean;
  differs?: boolean;
}

/** A whole structure, however tangled, as a forest with extra edges. */
export interface Survey {
  reader: NodeReader;
  roots: Vertex[];
  /** A parent comes before its children. */
  vertices: Vertex[];
  vertexOf: Map<unknown, Vertex>;
}

export function isNode(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function surveyInOrder(roots: unknown[], reader: NodeReader): Survey {
  const found: Survey = { reader, roots: [], vertices: [], vertexOf: new Map() };
  const add = (value: unknown, parent?: Vertex): Vertex => {
    const vertex: Vertex = {
      index: found.vertices.length,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      edges: [],
    };
    if (isNode(value)) {
      vertex.node = value;
      found.vertexOf.set(value, vertex);
    } else vertex.stray = describeNonNode(value);
    found.vertices.push(vertex);
    return vertex;
  };

  let next = 0;
  for (const root of roots) {
    if (root === null || root === undefined || found.vertexOf.has(root)) continue;
    found.roots.push(add(root));
    for (; next < found.vertices.length; next++) {
      const vertex = found.vertices[next]!;
      for (const link of vertex.node ? reader.links(vertex.node) : []) {
        if (link.role === 'back') vertex.back = link;
        else if (link.target !== null) {
          const known = found.vertexOf.get(link.target);
          vertex.edges.push({ link, to: known ?? add(link.target, vertex), isTree: !known });
        }
      }
    }
  }
  for (const vertex of reader.extraLinks ? found.vertices : []) {
    vertex.extras = (vertex.node ? reader.extraLinks!(vertex.node) : []).flatMap((link) => {
      const to = found.vertexOf.get(link.target);
      return to ? { link, to, isTree: false } : [];
    });
  }
  return found;
}

/** The roots that a later root leads to. They belong inside its drawing. */
function innerRoots({ vertices }: Survey): Set<Vertex> {
  const inner = new Set<Vertex>();
  let root: Vertex | undefined;
  for (const vertex of vertices) {
    if (!vertex.parent) root = vertex;
    for (const { to } of vertex.edges) if (!to.parent && to !== root) inner.add(to);
  }
  return inner;
}

/** The roots, and then whatever an extra link leads to, which may be outside their structures. */
function withExtraTargets(roots: unknown[], reader: NodeReader): unknown[] {
  const reached = new Set(roots.filter(isNode));
  const targets: unknown[] = [];
  for (const node of reached) {
    for (const { role, target } of [...reader.links(node), ...reader.extraLinks!(node)]) {
      if (role === 'back' || !isNode(target)) continue;
      reached.add(target);
      if (role === 'extra') targets.push(target);
    }
  }
  return [...roots, ...targets];
}

export function survey(given: unknown[], reader: NodeReader): Survey {
  const roots = reader.extraLinks ? withExtraTargets(given, reader) : given;
  const first = surveyInOrder(roots, reader);
  const inner = innerRoots(first);
  if (inner.size === 0) return first;
  return surveyInOrder(
    roots.filter((root) => {
      const vertex = first.vertexOf.get(root);
      return !vertex || (!vertex.parent && !inner.has(vertex));
    }),
    reader,
  );
}

/** A `parent` or `prev` link is right when its target links here, or when it is null on a root. */
export function hasWrongBackLink(vertex: Vertex, { vertexOf }: Survey): boolean {
  if (!vertex.back) return false;
  if (vertex.back.target === null) return vertex.parent !== undefined;
  const target = vertexOf.get(vertex.back.target);
  return !target || (target !== vertex.parent && !target.edges.some((edge) => edge.to === vertex));
}

export function treeChildren(vertex: Vertex): Vertex[] {
  return vertex.edges.filter((edge) => edge.isTree).map((edge) => edge.to);
}
