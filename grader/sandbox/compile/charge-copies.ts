import type { Node } from 'oxc-parser';
import type { Edits } from './edits.ts';
import type { Reserved } from './names.ts';
import type { Visitor } from './walk.ts';

function restOf(pattern: Node): Node | undefined {
  const parts = 'elements' in pattern ? pattern.elements : 'properties' in pattern ? pattern.properties : [];
  const last = parts.at(-1);
  return last?.type === 'RestElement' ? last.argument : undefined;
}

/** Hands the meter each copy that syntax makes, since no built-in function sees those. */
export function chargeCopies(edits: Edits, { meter }: Reserved): Visitor {
  const copied = `${meter}.copied`;
  return (node, parent) => {
    if (node.type === 'SpreadElement') {
      // An iterator has no length until it has been spread.
      const [open, close] = parent?.type === 'ObjectExpression' ? '{}' : '[]';
      return edits.wrap(node.argument, `${copied}(${open}...`, `${close})`);
    }
    const buildsCollection =
      node.type === 'NewExpression' &&
      node.callee.type === 'Identifier' &&
      /^(Map|Set)$/.test(node.callee.name) &&
      node.arguments.length > 0;
    if (buildsCollection || (node.type === 'AssignmentExpression' && restOf(node.left)))
      return edits.wrap(node, ` ${copied}(`, ')');
    const rest = node.type === 'VariableDeclarator' && node.init ? restOf(node.id) : undefined;
    return rest?.type === 'Identifier' ? edits.wrap(node, '', `,{}=${copied}(${rest.name})`) : undefined;
  };
}
