import {
  indexPicture,
  type Picture,
  type PictureIndex,
  type PictureLink,
  type PictureNode,
} from './picture.ts';

function nameOf({ kind, label }: PictureNode): string {
  if (kind === 'fold') return `(${label.replace('+', '')} more)`;
  if (kind === 'missing') return '(missing)';
  return label || '•';
}

function describeExtraLink(link: PictureLink, index: PictureIndex): string {
  const target = index.node(link.to);
  return `${link.label} → ${link.to === link.from ? 'itself' : pointedAt(target, index)}${link.differs ? ' (differs)' : ''}`;
}

/** Where a list has several nodes with that label, it says which, counted from the first line's start. */
function pointedAt(node: PictureNode, { layout, nodes }: PictureIndex): string {
  const alike = nodes.filter((other) => !other.kind && other.label === node.label);
  const isPlain =
    node.kind || layout !== 'list' || alike.length === 1 || nodes.some(({ kind }) => kind === 'fold');
  return isPlain ? nameOf(node) : `${nameOf(node)} (${alike.indexOf(node) + 1} of ${alike.length})`;
}

function describeNode(node: PictureNode, index: PictureIndex, wayIn?: PictureLink): string {
  const remarks = [
    node.kind === 'stray' && 'not a node',
    node.terminal && 'end',
    node.colour,
    node.note,
    node.names?.join(', ') ?? (node.highlighted && 'this node'),
    ...index.linksFrom(node).map((link) => link.kind === 'extra' && describeExtraLink(link, index)),
    node.isNew && 'new',
    node.unlinked && 'unlinked',
    node.fault && `wrong: ${node.fault}`,
    node.kind !== 'missing' && (node.differs ? 'differs' : wayIn?.differs && 'link differs'),
  ].filter(Boolean);
  return remarks.length > 0 ? `${nameOf(node)} [${remarks.join(', ')}]` : nameOf(node);
}

function describeTarget(link: PictureLink, index: PictureIndex): string {
  const target = index.node(link.to);
  if (link.kind === 'cycle') return `back to ${pointedAt(target, index)} [cycle]`;
  if (link.kind === 'shared') return `the same ${pointedAt(target, index)} again [shared]`;
  return describeNode(target, index, link);
}

function forwardLinks(node: PictureNode, index: PictureIndex): PictureLink[] {
  return index.linksFrom(node).filter((link) => link.role !== 'back' && link.role !== 'extra');
}

function branchLines(node: PictureNode, index: PictureIndex): string[] {
  const links = forwardLinks(node, index).sort(
    (a, b) => Number(a.role === 'right') - Number(b.role === 'right'),
  );
  return links.flatMap((link, position) => {
    const [fork, rail] = position === links.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    const way = link.role === 'left' || link.role === 'right' ? link.role : link.label;
    const below = link.kind ? [] : branchLines(index.node(link.to), index);
    return [
      `${fork}${way === undefined ? '' : `${way}: `}${describeTarget(link, index)}`,
      ...below.map((line) => rail + line),
    ];
  });
}

function listLine(head: PictureNode, index: PictureIndex): string {
  let line = describeNode(head, index);
  for (let node = head; ;) {
    const [link] = forwardLinks(node, index);
    if (!link) return node.kind ? line : `${line} → null`;
    line += ` ${link.mirrored ? '⇄' : '→'} ${describeTarget(link, index)}`;
    if (link.kind) return line;
    node = index.node(link.to);
  }
}

function graphLine(node: PictureNode, index: PictureIndex): string {
  const edges = forwardLinks(node, index).map((link) => {
    const weight = link.label === undefined ? '' : ` (weight ${link.label})`;
    return `${nameOf(index.node(link.to))}${weight}${link.differs ? ' [differs]' : ''}`;
  });
  return edges.length > 0 ? `${describeNode(node, index)} → ${edges.join(', ')}` : describeNode(node, index);
}

/** All that the drawing shows, for a terminal or a screen reader. */
export function pictureToText(picture: Picture): string {
  if (picture.nodes.length === 0) return '(empty)';
  const index = indexPicture(picture);
  if (picture.layout === 'graph') return picture.nodes.map((node) => graphLine(node, index)).join('\n');
  if (picture.layout === 'list') return index.roots.map((head) => listLine(head, index)).join('\n');
  return index.roots.flatMap((root) => [describeNode(root, index), ...branchLines(root, index)]).join('\n');
}
