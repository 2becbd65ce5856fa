import type { Picture, PictureLink, PictureNode } from './picture.ts';

export interface Changes {
  nodes: Set<PictureNode>;
  links: Set<PictureLink>;
}

const keyOf = ({ from, role, label, to }: PictureLink): string =>
  `${from} ${role === 'extra' ? label : role} ${to}`;
const faceOf = ({ label, note, terminal, colour }: PictureNode): string =>
  JSON.stringify([label, note, terminal, colour]);

/**
 * What one step of a replay did: links that are new, and nodes that are new, rewritten or have lost a link.
 * Where either picture is folded, a node may merely have come into view, so only those in both are compared.
 */
export function changesBetween(before: Picture, after: Picture): Changes {
  const isFolded = [...before.nodes, ...after.nodes].some((node) => node.kind === 'fold');
  const realNodes = (picture: Picture): PictureNode[] => picture.nodes.filter((node) => !node.kind);
  const earlier = new Map(realNodes(before).map((node) => [node.id, node]));
  const inBoth = new Set(realNodes(after).flatMap(({ id }) => (earlier.has(id) ? [id] : [])));
  const linksOnlyIn = (one: Picture, other: Picture): PictureLink[] => {
    const known = new Set(other.links.map(keyOf));
    return one.links.filter(
      (link) => !known.has(keyOf(link)) && (!isFolded || (inBoth.has(link.from) && inBoth.has(link.to))),
    );
  };

  // An unlinked node's links are only drawn in another way.
  const unlinked = new Set(after.nodes.flatMap((node) => (node.unlinked ? node.id : [])));
  const links = linksOnlyIn(after, before).filter(({ from }) => !unlinked.has(from));
  const cut = linksOnlyIn(before, after).filter(({ role, from }) => role !== 'back' && !unlinked.has(from));
  const nodes = realNodes(after).filter((node) => {
    const old = earlier.get(node.id);
    if (!old) return !isFolded;
    return faceOf(old) !== faceOf(node) || cut.some((link) => link.from === node.id);
  });
  return { nodes: new Set(nodes), links: new Set(links) };
}
