import { describeNonNode, printable } from './label.ts';
import type { Picture, PictureLink, PictureNode } from './picture.ts';
import { hasWrongBackLink, isNode, type Edge, type Survey, type Vertex } from './survey.ts';

const mostExtraLinks = 8;

/** What a subtree holds: its real nodes, its differences, and its topmost vertex that is in focus. */
interface Content {
  size: number;
  differences: number;
  entry?: Vertex;
}

function contentsOf({ vertices }: Survey, focus: Set<Vertex>): Content[] {
  const contents = new Array<Content>(vertices.length);
  for (const vertex of vertices.toReversed()) {
    const content: Content = { size: vertex.node ? 1 : 0, differences: vertex.differs ? 1 : 0 };
    for (const edge of vertex.edges) {
      if (!edge.isTree) continue;
      const below = contents[edge.to.index]!;
      content.size += below.size;
      content.differences += below.differences;
      content.entry ??= below.entry;
    }
    if (focus.has(vertex)) content.entry = vertex;
    contents[vertex.index] = content;
  }
  return contents;
}

function isAncestor(candidate: Vertex, vertex: Vertex): boolean {
  let above = vertex;
  while (above.parent && above.depth > candidate.depth) above = above.parent;
  return above === candidate;
}

/** Turns a survey into a picture of the vertices in focus, with folds that count all the others. */
export class Folder {
  readonly #survey: Survey;
  readonly #focus: Set<Vertex>;
  readonly #contents: Content[];
  readonly #picture: Picture;
  readonly #drawnAs = new Map<Vertex, PictureNode>();
  readonly #foldSizes = new Map<PictureNode, number>();
  #lastId = 0;

  constructor(survey: Survey, focus: Set<Vertex>) {
    this.#survey = survey;
    this.#focus = focus;
    this.#contents = contentsOf(survey, focus);
    this.#picture = { layout: survey.reader.layout, nodes: [], links: [] };
  }

  draw(describe: (node: object) => PictureNode): Picture {
    const shown = this.#survey.vertices.filter((vertex) => this.#focus.has(vertex));
    for (const vertex of shown) {
      const { node, stray, differs } = vertex;
      const drawn = node ? describe(node) : this.#standIn(stray === undefined ? 'missing' : 'stray', stray);
      if (differs) drawn.differs = true;
      this.#picture.nodes.push(drawn);
      this.#drawnAs.set(vertex, drawn);
    }
    for (const vertex of shown) this.#drawChildren(vertex);
    let otherRoots: PictureNode | undefined;
    for (const root of this.#survey.roots)
      if (!this.#focus.has(root)) otherRoots = this.#fold(root, otherRoots);
    for (const vertex of shown) {
      this.#drawExtraLinks(vertex);
      if (hasWrongBackLink(vertex, this.#survey)) this.#drawWrongBackLink(vertex);
    }
    for (const [fold, size] of this.#foldSizes) fold.label = size > 0 ? `+${size.toLocaleString('en')}` : '…';
    return this.#picture;
  }

  #standIn(kind: PictureNode['kind'], label = ''): PictureNode {
    return { id: --this.#lastId, label, kind };
  }

  /** Folds a subtree away, down to its entry if it has one. */
  #fold(top: Vertex, into?: PictureNode): PictureNode {
    const fold = into ?? this.#standIn('fold');
    if (!into) this.#picture.nodes.push(fold);
    const { size, differences, entry } = this.#contents[top.index]!;
    const rest = entry ? this.#contents[entry.index]! : { size: 0, differences: 0 };
    this.#foldSizes.set(fold, (this.#foldSizes.get(fold) ?? 0) + size - rest.size);
    if (differences > rest.differences) fold.differs = true;
    this.#drawnAs.set(top, fold);
    return fold;
  }

  #link(
    from: PictureNode,
    to: PictureNode,
    { link, differs, to: end }: Edge,
    kind?: PictureLink['kind'],
  ): void {
    const mirrored = !kind && end.back !== undefined && end.back.target === end.parent?.node;
    const { allowsCycles, allowsSharing } = this.#survey.reader;
    const intended = kind === 'cycle' ? allowsCycles : kind === 'shared' && allowsSharing;
    this.#picture.links.push({
      from: from.id,
      to: to.id,
      role: link.role,
      ...(link.label !== undefined &&
        (to.kind !== 'fold' || kind === 'extra') && { label: printable(link.label) }),
      ...(kind && { kind }),
      ...(intended && { intended }),
      ...(mirrored && { mirrored }),
      ...(differs && { differs }),
    });
  }

  #drawChildren(vertex: Vertex): void {
    const from = this.#drawnAs.get(vertex)!;
    let siblings: PictureNode | undefined;
    for (const edge of vertex.edges) {
      if (!edge.isTree) continue;
      const { entry } = this.#contents[edge.to.index]!;
      if (siblings && !entry) {
        this.#fold(edge.to, siblings);
        continue;
      }
      const to = entry === edge.to ? this.#drawnAs.get(entry)! : this.#fold(edge.to);
      this.#link(from, to, edge);
      if (entry && entry !== edge.to) {
        const lastEdge = entry.parent!.edges.find((each) => each.to === entry)!;
        this.#link(to, this.#drawnAs.get(entry)!, lastEdge);
      }
      siblings = entry || this.#picture.layout === 'binary' ? undefined : to;
    }
  }

  /** A vertex's own drawing, or the fold that holds it. */
  #placeOf(vertex: Vertex): PictureNode {
    let above = vertex;
    while (!this.#drawnAs.has(above)) above = above.parent!;
    return this.#drawnAs.get(above)!;
  }

  #drawExtraLinks(vertex: Vertex): void {
    const from = this.#placeOf(vertex);
    const extras = vertex.edges.filter((edge) => !edge.isTree);
    for (const edge of extras.slice(0, mostExtraLinks)) {
      const tangle = isAncestor(edge.to, vertex) ? 'cycle' : 'shared';
      this.#link(from, this.#placeOf(edge.to), edge, this.#picture.layout === 'graph' ? 'cross' : tangle);
    }
    if (extras.length > mostExtraLinks) from.note = `+${extras.length - mostExtraLinks} links`;
    for (const edge of vertex.extras ?? []) this.#link(from, this.#placeOf(edge.to), edge, 'extra');
  }

  #drawWrongBackLink(vertex: Vertex): void {
    const { field, target } = vertex.back!;
    const from = this.#placeOf(vertex);
    const end = this.#survey.vertexOf.get(target);
    const held = isNode(target) ? printable(this.#survey.reader.label(target)) : describeNonNode(target);
    from.fault = `${field} is ${isNode(target) && !end ? `a lost ${held}` : held}`;
    if (end)
      this.#picture.links.push({ from: from.id, to: this.#placeOf(end).id, role: 'back', kind: 'wrong' });
  }
}
