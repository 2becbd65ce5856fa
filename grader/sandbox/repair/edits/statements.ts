import type { BlockStatement, ExpressionStatement, IfStatement, Node } from 'oxc-parser';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf } from '../scope.ts';
import { calleeName, fieldOf, isCallable, isLoop, isPath, isSimpleStatement, unwrap } from '../syntax.ts';
import { ownersIn } from './conditions.ts';
import { constantsOf, newNodes } from './values.ts';

const MAX_MOVE = 3;

export function isInLoop({ code }: Editor, node: Node): boolean {
  const around = code.ancestorsOf(node).find((each) => isLoop(each) || isCallable(each));
  return around !== undefined && isLoop(around);
}

/** A call whose result is thrown away. */
function useResult(editor: Editor, statement: ExpressionStatement): void {
  const { code, scope } = editor;
  const call = unwrap(statement.expression);
  if (call.type === 'AssignmentExpression' || call.type === 'UpdateExpression') return;
  const text = code.text(call);
  const offer = (cost: number, used: string): void =>
    editor.offer('result-lost', cost, call, editor.change(statement, `${used};`));
  const name = calleeName(call);
  if (/^(push|unshift|set|add|log|forEach)$/.test(name ?? '')) return;
  offer(1, `return ${text}`);
  if (code.functionOf(statement)?.generator) offer(1, `yield* ${text}`);
  const kind = scope.kinds.of(call);
  const first = call.type === 'CallExpression' && call.arguments[0];
  if (first && first.type === 'MemberExpression' && isPath(first)) offer(1, `${code.text(first)} = ${text}`);
  for (const term of scope.termsAt(placeOf(statement))) {
    if (!term.isConstant && mayBe(kind, term.kind)) offer(2, `${term.text} = ${text}`);
    if (term.kind === 'number' || term.kind === 'string') offer(2.5, `${term.text} += ${text}`);
    if (term.kind === 'array') offer(2, `${term.text}.push(...${text})`);
  }
  if (!code.callableNamed(name)) return;
  if (mayBe(kind, 'boolean')) {
    offer(2.5, `if (${text}) return true`);
    offer(2.5, `if (!${text}) return false`);
  }
  offer(3, `{ const found = ${text}; if (found != null) return found; }`);
}

function editIf(editor: Editor, node: IfStatement): void {
  const { code } = editor;
  const { test, consequent, alternate } = node;
  const parent = code.parentOf(node);
  editor.removeTest(
    test,
    { start: test.start, end: consequent.end },
    alternate ? editor.change(node, code.text(alternate)) : editor.removal(node),
  );
  if (!alternate) {
    editor.offer(
      'control',
      2,
      test,
      editor.change(node, 'while', { start: node.start, end: node.start + 2 }),
    );
    editor.removeTest(test, test, editor.change(node, code.text(consequent)));
    const next = parent.type === 'BlockStatement' ? parent.body[parent.body.indexOf(node) + 1] : undefined;
    if (next?.type.endsWith('Statement')) {
      const joined = editor.change(parent, 'else ', { start: next.start, end: next.start });
      editor.offer('control', 3, next, joined);
    }
  } else if (parent.type === 'BlockStatement') {
    const span = { start: code.source.lastIndexOf('else', alternate.start), end: alternate.start };
    editor.offer('control', 3, alternate, editor.change(node, '\n', span));
  }
}

function editLoop(editor: Editor, node: Node & { body: Node }): void {
  const { code } = editor;
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    const span = { start: node.left.end, end: node.right.start };
    const head = { start: node.left.start, end: node.right.end };
    if (node.type === 'ForOfStatement')
      editor.replace('order', 3, node.right, `[...${code.text(node.right)}].reverse()`);
    const word = node.type === 'ForInStatement' ? ' of ' : ' in ';
    if (/^\s*(in|of)\s*$/.test(code.text(span)))
      editor.offer('control', 1, head, editor.change(node, word, span));
  }
  const test = 'test' in node ? node.test : undefined;
  if (!test || code.parentOf(node).type !== 'BlockStatement') return;
  if (node.type === 'WhileStatement' && !/\b(break|continue)\b/.test(code.text(node)))
    editor.offer('control', 3, test, editor.change(node, 'if', { start: node.start, end: node.start + 5 }));
  for (const limit of code.within(test).filter((each) => /^(length|size)$/.test(fieldOf(each) ?? ''))) {
    const ahead = `const fixedLimit = ${code.text(limit)};\n${code.indentAt(node.start)}`;
    const declared = editor.change(node, ahead, { start: node.start, end: node.start });
    editor.offer('moving-limit', 1.5, limit, editor.change(limit, 'fixedLimit'), declared);
  }
}

function editJump(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const offer = (text: string): void => editor.offer('control', 2.5, node, editor.change(node, text));
  if (isInLoop(editor, node)) ['break;', 'continue;'].forEach(offer);
  if (node.type !== 'ReturnStatement') return;
  if (node.argument) {
    if (unwrap(node.argument).type === 'CallExpression') offer(`${code.text(node.argument)};`);
    if (code.functionOf(node)?.generator)
      ['yield', 'yield*'].forEach((word) => offer(`${word} ${code.text(node.argument!)};`));
    return;
  }
  const values = [...constantsOf('unknown'), ...scope.termsAt(placeOf(node)).map(({ text }) => text)];
  for (const { text } of scope.variablesAt(placeOf(node)).filter(({ kind }) => mayBe(kind, 'number')))
    values.push(...newNodes(code, text));
  for (const value of values) editor.offer('returned', 2, node, editor.change(node, `return ${value};`));
}

/** Moves a statement a little way up or down, or into or out of a block beside it. */
function reorder(editor: Editor, block: BlockStatement): void {
  const { code } = editor;
  const outer = code.ancestorsOf(block).find((each) => each.type === 'BlockStatement' || isCallable(each));
  block.body.forEach((node, index) => {
    if (node.type === 'FunctionDeclaration') return;
    const text = code.text(node);
    for (const other of block.body.slice(index + 1, index + 1 + MAX_MOVE)) {
      if (other.type === 'FunctionDeclaration' || other.type === 'ReturnStatement') continue;
      const cost = other === block.body[index + 1] ? 2 : 3;
      editor.offer('order', cost, node, editor.change(node, code.text(other)), editor.change(other, text));
    }
    if (!isSimpleStatement(node) && node.type !== 'VariableDeclaration') return;
    const inner = [block.body[index - 1], block.body[index + 1]].flatMap((beside) =>
      beside && beside.type !== 'FunctionDeclaration' && beside.type !== 'VariableDeclaration'
        ? code
            .within(beside)
            .filter((each) => each.type === 'BlockStatement')
            .slice(0, 2)
        : [],
    );
    const own = editor.gapsIn(block).filter(({ before, after }) => before !== node && after !== node);
    const gaps = [
      ...own.filter(
        ({ after }) =>
          Math.abs((after ? block.body.indexOf(after as never) : block.body.length) - index) <= MAX_MOVE + 1,
      ),
      ...inner.flatMap((each) => editor.gapsIn(each).filter(({ before, after }) => !before || !after)),
      ...(outer?.type === 'BlockStatement' && !/^(Break|Continue)/.test(node.type)
        ? editor
            .gapsIn(outer)
            .filter(({ before, after }) =>
              [before, after].some((each) => each && each.start <= block.start && block.end <= each.end),
            )
        : []),
    ];
    for (const gap of gaps) {
      const inserted = editor.insertion(gap, text);
      // A declaration must not end up in a switch of its own, where nothing could see it.
      const placed =
        inserted && node.type === 'VariableDeclaration'
          ? editor.change(gap.node, inserted.text, inserted)
          : inserted;
      editor.offer('order', 3, node, editor.removal(node), placed);
    }
  });
}

/** Statements that are dropped, moved, guarded or of another kind. */
export function editStatements(editor: Editor, node: Node): void {
  const { code } = editor;
  if (!code.functionOf(node)) return;
  if (isSimpleStatement(node)) editor.offer('extra-step', 3, node, editor.removal(node));
  if (node.type === 'ExpressionStatement') {
    useResult(editor, node);
    const call = unwrap(node.expression);
    const given =
      call.type === 'CallExpression' ? call.arguments.filter(isPath).map((each) => code.text(each)) : [];
    if (code.parentOf(node).type === 'BlockStatement')
      for (const owner of [...ownersIn(editor, node), ...given])
        editor.offer('missing-value', 3.3, node, editor.change(node, `if (${owner}) ${code.text(node)}`));
  } else if (isSimpleStatement(node)) editJump(editor, node);
  else if (node.type === 'IfStatement') editIf(editor, node);
  else if (isLoop(node)) editLoop(editor, node);
  else if (node.type === 'BlockStatement') reorder(editor, node);
  else if (node.type === 'VariableDeclaration') editDeclaration(editor, node);
}

function editDeclaration(editor: Editor, node: Node & { type: 'VariableDeclaration' }): void {
  const { code } = editor;
  const [{ id, init }] = node.declarations as [(typeof node.declarations)[number]];
  if (id.type !== 'Identifier' || node.declarations.length > 1) return;
  const keyword = { start: node.start, end: node.start + node.kind.length };
  const isAssigned = code
    .within(code.parentOf(node))
    .some(
      (each) =>
        (each.type === 'AssignmentExpression' && code.text(each.left) === id.name) ||
        (each.type === 'UpdateExpression' && code.text(each.argument) === id.name),
    );
  if (node.kind === 'const' && isAssigned)
    editor.offer('constant', 1, id, editor.change(node, 'let', keyword));
  const hides = editor.scope.variablesAt(placeOf(node)).some(({ text }) => text === id.name);
  if (hides && init && code.parentOf(node).type === 'BlockStatement')
    editor.offer('step', 2, node, editor.change(node, `${id.name} = ${code.text(init)};`));
}
