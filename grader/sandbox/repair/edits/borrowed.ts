import type { Node } from 'oxc-parser';
import type { Piece } from '../../../shared/protocol/repair.ts';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf, type Place } from '../scope.ts';
import { isSimpleStatement } from '../syntax.ts';
import { isInLoop } from './statements.ts';
import { faultOfValue } from './values.ts';

const MAX_FILLINGS = 12;
const COST = 5;

/** The piece with the student's names in it, in each way that suits what they hold. */
function fillings({ scope }: Editor, { parts, holes }: Piece, place: Place): string[] {
  const variables = scope.variablesAt(place);
  let choices: string[][] = [[]];
  for (const kind of holes) {
    const fitting = variables.filter((term) =>
      kind === 'function' || term.kind === 'function' ? kind === term.kind : mayBe(kind, term.kind),
    );
    choices = choices
      .flatMap((names) => fitting.flatMap(({ text }) => (names.includes(text) ? [] : [[...names, text]])))
      .slice(0, MAX_FILLINGS);
  }
  return choices.map((names) =>
    parts.map((part) => (typeof part === 'string' ? part : names[part])).join(''),
  );
}

function fitsAt(editor: Editor, { parts }: Piece, node: Node): boolean {
  const text = parts.join('');
  if (/\byield\b/.test(text) && !editor.code.functionOf(node)?.generator) return false;
  return !/\b(break|continue)\b/.test(text) || isInLoop(editor, node);
}

/** Statements, conditions and values of the reference, in place of the student's or in addition to them. */
export function editWithPieces(editor: Editor, node: Node, pieces: Piece[]): void {
  const { code } = editor;
  if (!code.functionOf(node)) return;
  const texts = (form: Piece['form'], place = placeOf(node)): string[] =>
    pieces.flatMap((piece) =>
      piece.form === form && fitsAt(editor, piece, node) ? fillings(editor, piece, place) : [],
    );
  if (node.type === 'BlockStatement') {
    for (const gap of editor.gapsIn(node)) {
      for (const text of texts('statement', gap)) {
        if (gap.after && text.startsWith('return')) continue;
        const fault = /^if\b.*\b(return|continue)\b/s.test(text) ? 'guard' : 'missing-step';
        editor.offer(fault, COST - 1, gap.after ?? node, editor.insertion(gap, text));
      }
    }
  } else if (isSimpleStatement(node)) {
    for (const text of texts('statement'))
      if (!/^(if|while)\b/.test(text) && text.startsWith('return') === (node.type === 'ReturnStatement'))
        editor.offer('step', COST, node, editor.change(node, text));
  } else if (code.isRead(node) && code.userOf(node).type !== 'LogicalExpression') {
    const user = code.userOf(node);
    if ('test' in user && code.isTest(node))
      for (const text of texts('condition')) editor.replace('condition', COST - 0.5, node, text);
    else if (
      /^(VariableDeclarator|AssignmentExpression|ArrowFunctionExpression)$/.test(user.type) &&
      !/Function/.test(node.type)
    )
      for (const text of texts('value')) editor.replace(faultOfValue(code, node), COST, node, text);
  }
}
