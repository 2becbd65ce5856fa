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

function describeNode(node: PictureNode, wayIn?: PictureLink): string {
  const remarks = [
    node.kind === 'stray' && 'not a node',
    node.terminal && 'end',
    node.note,
    node.highlighted && 'this node',
    node.isNew && 'new',
    node.fault && `wrong: ${node.fault}`,
    node.kind !== 'missing' && (node.differs ? 'differs' : wayIn?.differs && 'link differs'),
  ].filter(Boolean);
  return remarks.length > 0 ? `${nameOf(node)} [${remarks.join(', ')}]` : nameOf(node);
}

function describeTarget(link: PictureLink, index: PictureIndex): string {
  const target = index.node(link.to);
  if (link.kind === 'cycle') return `back to ${nameOf(target)} [cycle]`;
  if (link.kind === 'shared') return `the same ${nameOf(target)} again [shared]`;
  return describeNode(target, link);
}

function forwardLinks(node: PictureNode, index: PictureIndex): PictureLink[] {
  return index.linksFrom(node).filter((link) => link.role !== 'back');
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
  let line = describeNode(head);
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
  return edges.length > 0 ? `${describeNode(node)} → ${edges.join(', ')}` : describeNode(node);
}

/** All that the drawing shows, for a terminal or a screen reader. */
export function pictureToText(picture: Picture): string {
  if (picture.nodes.length === 0) return '(empty)';
  const index = indexPicture(picture);
  if (picture.layout === 'graph') return picture.nodes.map((node) => graphLine(node, index)).join('\n');
  if (picture.layout === 'list') return index.roots.map((head) => listLine(head, index)).join('\n');
  return index.roots.flatMap((root) => [describeNode(root), ...branchLines(root, index)]).join('\n');
}
