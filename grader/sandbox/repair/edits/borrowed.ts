import type { Node } from 'oxc-parser';
import type { Piece } from '../../../shared/protocol/repair.ts';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf, type Place } from '../scope.ts';
import { isCallable, isSimpleStatement } from '../syntax.ts';
import { isInLoop } from './statements.ts';
import { faultOfValue } from './values.ts';

const MAX_FILLINGS = 12;
const OWN_NODES_PER_TOKEN = 2;
const KEPT = 0.5;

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

function tokensOf(text: string): string[] {
  return text.match(/[\w$]+|[^\s\w()[\]{};,.]+/g) ?? [];
}

/** The share of the student's code that `text` keeps. Putting other code in its place is no repair. */
function shareKept(own: string, text: string): number {
  const [before, after] = [tokensOf(own), tokensOf(text)];
  return before.filter((token) => after.includes(token)).length / Math.max(before.length, after.length / 2);
}

function fitsAt(editor: Editor, { parts }: Piece, node: Node): boolean {
  const text = parts.join('');
  // Beside so little code of the student's own, the piece would be the answer.
  const outermost = editor.code.ancestorsOf(node).at(-2)!;
  if (editor.code.within(outermost).length < OWN_NODES_PER_TOKEN * tokensOf(text).length) return false;
  if (/\byield\b/.test(text) && !editor.code.functionOf(node)?.generator) return false;
  return !/\b(break|continue)\b/.test(text) || isInLoop(editor, node);
}

/** Statements, conditions and values of the reference, in place of the student's or in addition to them. */
export function editWithPieces(editor: Editor, node: Node, pieces: Piece[]): void {
  const { code } = editor;
  if (editor.below <= 3.5 || !code.functionOf(node)) return;
  const texts = (form: Piece['form'], place = placeOf(node)): string[] =>
    pieces.flatMap((piece) =>
      piece.form === form && fitsAt(editor, piece, node) ? fillings(editor, piece, place) : [],
    );
  const alike = (form: Piece['form']): string[] =>
    texts(form).filter((text) => shareKept(code.text(node), text) >= KEPT);
  if (node.type === 'BlockStatement' && editor.below > 4.5) {
    for (const gap of editor.gapsIn(node)) {
      for (const text of texts('statement', gap)) {
        if (text.startsWith('return') && (gap.after || !isCallable(code.parentOf(node)))) continue;
        const fault = /^if\b.*\b(return|continue)\b/s.test(text) ? 'guard' : 'missing-step';
        editor.offer(fault, 4.5, gap.after ?? node, editor.insertion(gap, text));
      }
    }
  } else if (isSimpleStatement(node)) {
    for (const text of alike('statement'))
      if (
        (code.parentOf(node).type === 'BlockStatement' || !text.startsWith('if')) &&
        text.startsWith('return') === (node.type === 'ReturnStatement')
      )
        editor.offer('step', 4, node, editor.change(node, text));
  } else if (code.isRead(node) && code.userOf(node).type !== 'LogicalExpression') {
    const user = code.userOf(node);
    if ('test' in user && code.isTest(node))
      for (const text of alike('condition')) editor.replace('condition', 3.5, node, text);
    else if (
      /^(VariableDeclarator|AssignmentExpression|ArrowFunctionExpression)$/.test(user.type) &&
      !/Function/.test(node.type)
    )
      for (const text of alike('value')) editor.replace(faultOfValue(code, node), 4, node, text);
  }
}
