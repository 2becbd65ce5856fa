import { isObject } from '../shared/values/fields.ts';
import { preview } from '../shared/values/preview.ts';

/** A walk would never end, or hardly. Under `check`, the message is the student's wrong answer. */
export class Tangle extends Error {}

/** Nodes may be shared, as a sentinel leaf is, while that makes a walk no longer than this. */
const LONGEST_WALK = { always: 10_000, perNode: 4 };

type LinksOf<Node> = (node: Node) => (Node | null)[];

function nameOf(node: unknown): string {
  const label = isObject(node) ? (node.val ?? node.key ?? node.data ?? node.value) : undefined;
  return label === undefined || isObject(label) ? 'a node' : `node ${preview(label)}`;
}

function refuseTangle<Node>(noun: string, root: Node, linksOf: LinksOf<Node>): void {
  /** How long the walk from each node is; 0 while it is on the path from the root. */
  const lengths = new Map([[root, 0]]);
  const visit = (node: Node): { node: Node; waiting: (Node | null)[]; length: number } => ({
    node,
    waiting: ([] as (Node | null)[]).concat(linksOf(node)),
    length: 1,
  });
  const path = [visit(root)];
  let shared: Node | undefined;
  for (let last = path.at(-1); last; last = path.at(-1)) {
    if (last.waiting.length === 0) {
      lengths.set(path.pop()!.node, last.length);
      if (path.length > 0) path.at(-1)!.length += last.length;
      continue;
    }
    const next = last.waiting.pop();
    if (!next) continue;
    const length = lengths.get(next);
    if (length === 0)
      throw new Tangle(
        `Your ${noun} has a cycle: a link of ${nameOf(last.node)} leads back to ${nameOf(next)}.`,
      );
    if (length === undefined) {
      lengths.set(next, 0);
      path.push(visit(next));
    } else {
      shared = next;
      last.length += length;
    }
  }
  if (lengths.get(root)! > LONGEST_WALK.always + LONGEST_WALK.perNode * lengths.size)
    throw new Tangle(`In your ${noun}, ${nameOf(shared)} is in more than one place.`);
}

/** Gives a counter for a walk's steps. Once the walk is long it looks at the whole structure, and may throw Tangle. */
export function guardWalk<Node>(
  noun: string,
  root: Node | null,
  linksOf: LinksOf<Node>,
): (steps?: number) => void {
  let left = LONGEST_WALK.always;
  return (steps = 1) => {
    if ((left -= steps) > 0) return;
    left = Infinity;
    refuseTangle(noun, root!, linksOf);
  };
}
