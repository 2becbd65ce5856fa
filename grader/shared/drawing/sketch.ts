import type { NodeReader } from '../structures/node-reader.ts';
import { markDifferences } from './difference.ts';
import { chooseFocus } from './focus.ts';
import { Folder } from './fold.ts';
import { printable } from './label.ts';
import type { Picture } from './picture.ts';
import { survey, type Survey } from './survey.ts';

export interface Scene {
  /** Several make a forest. One that another leads to is drawn inside that other. */
  roots: unknown[];
  reader: NodeReader;
  /** Marked as "this very node", and never folded away. */
  highlight?: object[];
  /** Never folded away, but not marked: the nodes that a replay's variables point at. */
  keep?: object[];
  /** Written beside their nodes, which are never folded away. */
  names?: [name: string, node: object][];
  isNew?(node: object): boolean;
  isUnlinked?(node: object): boolean;
  /** Ids, from 0 up, that last from one picture to the next. */
  idOf?(node: object): number;
}

function pinnedNodes({ highlight = [], keep = [], names = [] }: Scene): object[] {
  return [...highlight, ...keep, ...names.map(([, node]) => node)];
}

function surveyScene(scene: Scene): Survey {
  return survey([...scene.roots, ...pinnedNodes(scene)], scene.reader);
}

function draw(scene: Scene, surveyed: Survey): Picture {
  const { reader, highlight } = scene;
  const pinned = pinnedNodes(scene).flatMap((node) => surveyed.vertexOf.get(node) ?? []);
  let count = 0;
  return new Folder(surveyed, chooseFocus(surveyed, pinned)).draw((node) => {
    const note = reader.note?.(node);
    const colour = reader.colour?.(node);
    const names = scene.names?.flatMap(([name, named]) => (named === node ? printable(name) : [])) ?? [];
    return {
      id: scene.idOf?.(node) ?? count++,
      label: printable(reader.label(node)),
      ...(note && { note: printable(note) }),
      ...(colour && { colour }),
      ...(names.length > 0 && { names }),
      ...(reader.isTerminal?.(node) && { terminal: true }),
      ...(highlight?.includes(node) && { highlighted: true }),
      ...(scene.isNew?.(node) && { isNew: true }),
      ...(scene.isUnlinked?.(node) && { unlinked: true }),
    };
  });
}

/** The same vertices, read so that a copy, or another node of the same value, counts as different. */
function byIdentity(scene: Scene, surveyed: Survey): Survey {
  const label = (node: object): string =>
    `${scene.isNew?.(node) ?? false} ${scene.highlight?.includes(node) ?? false}`;
  return { ...surveyed, reader: { ...surveyed.reader, label } };
}

function hasMarks({ vertices }: Survey): boolean {
  return vertices.some(
    (vertex) => vertex.differs || [...vertex.edges, ...(vertex.extras ?? [])].some((edge) => edge.differs),
  );
}

/** A small picture of any structure, be it malformed, cyclic or huge. */
export function sketch(scene: Scene): Picture {
  return draw(scene, surveyScene(scene));
}

/** Two pictures with their differences marked. Folding keeps the first differences in view. */
export function sketchDifference(expected: Scene, actual: Scene): [Picture, Picture] {
  const [wanted, got] = [surveyScene(expected), surveyScene(actual)];
  markDifferences(wanted, got);
  if (!hasMarks(wanted) && !hasMarks(got))
    markDifferences(byIdentity(expected, wanted), byIdentity(actual, got));
  return [draw(expected, wanted), draw(actual, got)];
}
