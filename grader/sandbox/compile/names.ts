import type { Node } from 'oxc-parser';

/** The names that compiling adds. None occurs in the source, which therefore cannot reach the meter. */
export interface Reserved {
  meter: string;
  record: string;
  linkage: string;
  depth: string;
  value: string;
  error: string;
  frame: string;
}

/** `javascript` is the compiler's output, in which no identifier is spelled with escapes. */
export function reserveNames(javascript: string): Reserved {
  let prefix = '$tg';
  for (let count = 0; javascript.includes(prefix); count++) prefix = `$tg${count}_`;
  return {
    meter: `${prefix}m`,
    record: `${prefix}r`,
    linkage: `${prefix}l`,
    depth: `${prefix}d`,
    value: `${prefix}v`,
    error: `${prefix}e`,
    frame: `${prefix}f`,
  };
}

/** The names that a declaration, a parameter or a pattern binds. */
export function boundNames(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator) => boundNames(declarator.id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return boundNames(node.id);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type === 'Identifier' ? [] : boundNames(node.declaration);
    case 'ObjectPattern':
      return node.properties.flatMap((property) =>
        boundNames(property.type === 'Property' ? property.value : property),
      );
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(node.left);
    case 'RestElement':
      return boundNames(node.argument);
    default:
      return [];
  }
}

/** Where the statements of a body begin, after any `"use strict"`. */
export function afterDirectives(body: Node[], start: number): number {
  return body.findLast((statement) => 'directive' in statement && statement.directive)?.end ?? start;
}
