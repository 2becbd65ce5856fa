import type { Link, NodeReader } from '../structures/node-reader.ts';
import type { Colour } from '../values/type-spec.ts';

/** A structure as plain data, small enough to store and to draw. */
export interface Picture {
  layout: NodeReader['layout'];
  /** A node that no tree link leads to is a root. */
  nodes: PictureNode[];
  links: PictureLink[];
}

export interface PictureNode {
  /** Negative for anything with a `kind`. */
  id: number;
  label: string;
  /** No real node: a `fold` stands for many, a `stray` is a value where a node belongs, `missing` is a hole. */
  kind?: 'fold' | 'stray' | 'missing';
  note?: string;
  /** The arguments that are this very node, and "answer". */
  names?: string[];
  colour?: Colour;
  /** What a wrong `parent` or `prev` link holds, such as "parent is null". */
  fault?: string;
  terminal?: true;
  highlighted?: true;
  isNew?: true;
  /** In a replay: it was in the structure, and has been taken out. */
  unlinked?: true;
  differs?: true;
}

export interface PictureLink {
  from: number;
  to: number;
  role: Link['role'];
  label?: string;
  /** Absent on the tree links, which give each node its place. In a graph the others are all `cross`. */
  kind?: 'cycle' | 'shared' | 'cross' | 'wrong' | 'extra';
  /** This cycle or shared node is as the exercise means it to be. */
  intended?: true;
  /** The node at the far end points back, as it should. */
  mirrored?: true;
  differs?: true;
}

export interface PictureIndex extends Pick<Picture, 'layout' | 'nodes'> {
  roots: PictureNode[];
  node(id: number): PictureNode;
  linksFrom(node: PictureNode): PictureLink[];
}

export function indexPicture({ layout, nodes, links }: Picture): PictureIndex {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const placed = new Set(links.filter((link) => !link.kind).map((link) => link.to));
  return {
    layout,
    nodes,
    roots: nodes.filter((node) => !placed.has(node.id)),
    node: (id) => byId.get(id)!,
    linksFrom: (node) => links.filter((link) => link.from === node.id),
  };
}
