import { visitorKeys, type Node } from 'oxc-parser';
import { NESTED_TOO_DEEPLY } from '../../shared/protocol/nested-too-deeply.ts';
import { CompileError } from './compile-error.ts';

/** Well below what any native stack holds, so that every machine refuses the same sources. */
const MAX_NESTING = 1500;

/** Called on the way down. What it returns is called on the way back up. */
export type Visitor = (node: Node, parent: Node | undefined) => (() => void) | void;

export function walk(node: Node, visit: Visitor, parent?: Node, depth = 0): void {
  if (depth > MAX_NESTING) throw new CompileError(NESTED_TOO_DEEPLY, node.start);
  const leave = visit(node, parent);
  for (const key of visitorKeys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) walk(item, visit, node, depth + 1);
    } else if (child) {
      walk(child, visit, node, depth + 1);
    }
  }
  leave?.();
}

/** One visitor that does the work of several; the first is outermost. */
export function together(...visitors: Visitor[]): Visitor {
  return (node, parent) => {
    const leaving = visitors.map((visit) => visit(node, parent)).reverse();
    return () => leaving.forEach((leave) => leave?.());
  };
}
