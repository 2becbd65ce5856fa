import type { Node } from 'oxc-parser';
import { walk } from '../compile/walk.ts';

/** By variable: the members that are read from it, and whether it is also used in any other way. */
export type Uses = Map<string, { members: Set<string>; isBare: boolean }>;

/** Parts of TypeScript's syntax that hold nothing but types. */
const onlyTypes =
  /^TS(TypeAnnotation|TypeParameter\w+|TypeReference|TypeQuery|TypeLiteral|\w+Type|(TypeAlias|Interface)Declaration|ClassImplements)$/;

/** The `b` of `a.b`. */
export function memberName(node: Node): string | undefined {
  return node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : undefined;
}

/** Calls `visit` on each name that stands for a variable, and not for a type or a key. */
export function eachVariable(
  statements: Node[],
  visit: (node: Node & { name: string }, parent: Node | undefined) => void,
): void {
  let typeDepth = 0;
  for (const statement of statements) {
    walk(statement, (node, parent) => {
      if (onlyTypes.test(node.type) || ('declare' in node && node.declare)) {
        typeDepth++;
        return () => typeDepth--;
      }
      if (node.type !== 'Identifier' || typeDepth > 0) return;
      const { computed, property, key, shorthand } = (parent ?? {}) as Record<string, unknown>;
      const isKey = !computed && (property === node || (key === node && !shorthand));
      if (!isKey) visit(node, parent);
    });
  }
}

export function usesIn(statements: Node[]): Uses {
  const uses: Uses = new Map();
  eachVariable(statements, ({ name }, parent) => {
    const use = uses.get(name) ?? { members: new Set(), isBare: false };
    const member = parent && memberName(parent);
    if (member) use.members.add(member);
    else use.isBare = true;
    uses.set(name, use);
  });
  return uses;
}
