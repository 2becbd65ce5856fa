import type { Node } from 'oxc-parser';
import type { Kind, Piece, Span } from '../../shared/protocol/repair.ts';
import { Code } from './code.ts';
import { placeOf, Scope } from './scope.ts';
import { fieldOf, isConstant, isPath, isSimpleStatement, unwrap } from './syntax.ts';

const MAX_LENGTH = 120;
const MAX_HOLES = 4;
const MAX_PIECES = 40;

function isName(code: Code, node: Node): boolean {
  const parent = code.parentOf(node);
  if (node.type === 'MemberExpression') return node.object.type === 'ThisExpression' && !!fieldOf(node);
  const isField = parent.type === 'MemberExpression' && !parent.computed && parent.property === node;
  return node.type === 'Identifier' && !isField && !('key' in parent && parent.key === node);
}

function cut(code: Code, scope: Scope, form: Piece['form'], node: Node, span: Span = node): Piece[] {
  const inside = code.within(span);
  const isTooMuch = inside.some(
    (each) =>
      /Function|Declaration|Private|Super|Await/.test(each.type) || ('shorthand' in each && each.shorthand),
  );
  if (isTooMuch || span.end - span.start > MAX_LENGTH || /\/[/*]/.test(code.text(span))) return [];
  const variables = scope.variablesAt(placeOf(node));
  const names: string[] = [];
  const holes: Kind[] = [];
  const parts: Piece['parts'] = [];
  let copied = span.start;
  for (const name of inside.filter((each) => isName(code, each))) {
    const term = variables.find(({ text }) => text === code.text(name));
    if (!term) continue;
    if (!names.includes(term.text)) holes[names.push(term.text) - 1] = term.kind;
    parts.push(code.source.slice(copied, name.start), names.indexOf(term.text));
    copied = name.end;
  }
  parts.push(code.source.slice(copied, span.end));
  return holes.length <= MAX_HOLES ? [{ form, parts, holes }] : [];
}

function piecesOf(code: Code, scope: Scope, node: Node): Piece[] {
  if (!code.functionOf(node)) return [];
  // A loop with more in it would do the work of the student's own.
  if (isSimpleStatement(node) || (node.type === 'WhileStatement' && isSimpleStatement(node.body)))
    return cut(code, scope, 'statement', node);
  if (node.type === 'IfStatement')
    return cut(code, scope, 'statement', node, { start: node.start, end: node.consequent.end });
  const user = code.userOf(node);
  if (!code.isRead(node) || isConstant(node) || isPath(node)) return [];
  if ('test' in user && user.test && unwrap(user.test) === node) return cut(code, scope, 'condition', node);
  const isValue = /^(VariableDeclarator|AssignmentExpression|ReturnStatement)$/.test(user.type);
  return isValue ? cut(code, scope, 'value', node) : [];
}

/** The short statements, conditions and values of a reference, each with holes where its names were. */
export function cutIntoPieces(source: string): Piece[] {
  const code = new Code(source);
  const scope = new Scope(code);
  const pieces = code.nodes.flatMap((node) => piecesOf(code, scope, node));
  return [...new Map(pieces.map((piece) => [JSON.stringify(piece), piece])).values()].slice(0, MAX_PIECES);
}
