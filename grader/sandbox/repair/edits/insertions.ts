import type { BlockStatement, Node } from 'oxc-parser';
import { boundNames } from '../../compile/names.ts';
import type { Editor, Gap } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import type { Term } from '../scope.ts';
import { isCallable, isConstant, isLoop, isSimpleStatement } from '../syntax.ts';
import { ownersIn } from './conditions.ts';
import { isInLoop } from './statements.ts';
import { constantsOf, newNodes } from './values.ts';

const MAX_NODES = 4;
const MAX_CALLS = 12;
const MAX_MIRRORED = 100;

function returnValues({ code, scope }: Editor, gap: Gap): string[] {
  const owner = code.functionOf(gap.node)!;
  if (owner.generator) return [];
  const kind = scope.kinds.ofName(`${code.nameOf(owner)}()`);
  const variables = scope.variablesAt(gap).filter((term) => term.kind !== 'function');
  return [
    ...constantsOf(kind === 'node' ? kind : 'unknown').filter((text) => text !== 'undefined'),
    ...variables.filter((term) => mayBe(kind, term.kind)).map(({ text }) => text),
    ...variables.flatMap((term) => (term.kind === 'number' ? newNodes(code, term.text) : [])),
  ];
}

/** Leaves early when a parameter, or something that the next statement looks into, is missing or empty. */
function guard(editor: Editor, gap: Gap): void {
  const { code, scope } = editor;
  const owner = code.parentOf(gap.node);
  const terms = scope.termsAt(gap);
  const isFirst = isCallable(owner) && !gap.before;
  const parameters = isFirst ? owner.params.flatMap(boundNames) : [];
  const justSet = gap.before?.type === 'VariableDeclaration' ? boundNames(gap.before) : [];
  const used = gap.after && !isCallable(gap.after) ? ownersIn(editor, gap.after) : [];
  const tests = terms.flatMap(({ text, kind }) => {
    const isParameter = parameters.includes(text);
    if (isParameter && kind === 'array') return `${text}.length === 0`;
    if (isParameter && kind === 'number') return [`${text} === 0`, `${text} < 0`];
    return mayBe(kind, 'node') && (isParameter || justSet.includes(text) || used.includes(text))
      ? `!${text}`
      : [];
  });
  const exits = ['return;', ...returnValues(editor, gap).map((value) => `return ${value};`)];
  if (isLoop(owner) || isInLoop(editor, gap.node)) exits.push('continue;', 'break;');
  for (const test of tests)
    for (const exit of exits)
      editor.offer(
        'guard',
        isFirst ? 3 : 3.2,
        gap.after ?? gap.node,
        editor.insertion(gap, `if (${test}) ${exit}`),
      );
}

function stepsWith(terms: Term[]): string[] {
  return terms.flatMap(({ text, kind, isConstant }) => {
    const others = terms.filter((other) => other.text !== text);
    if (kind === 'array') {
      const pushes = others
        .filter((other) => !other.text.endsWith('.length'))
        .map((other) => `${text}.push(${other.text});`);
      return [`${text}.pop();`, `${text}.shift();`, ...pushes];
    }
    if (isConstant) return [];
    if (kind === 'boolean') return [`${text} = true;`, `${text} = false;`];
    const copies = others.filter((other) => other.kind === kind).map((other) => `${text} = ${other.text};`);
    return kind === 'number' ? [`${text}++;`, `${text}--;`, ...copies] : [`${text} = null;`, ...copies];
  });
}

/** Calls of a helper with the variables at hand. */
function callsOf({ code, scope }: Editor, name: string, variables: Term[]): string[] {
  let lists: string[][] = [[]];
  for (const kind of code
    .callableNamed(name.replace('this.', ''))
    ?.params.map((each) => scope.kinds.of(each)) ?? []) {
    const fitting = variables.filter((term) => term.kind !== 'function' && mayBe(kind, term.kind));
    const values = [
      ...fitting.map(({ text }) => text),
      ...(kind === 'number' ? ['0', '-Infinity', 'Infinity', '1'] : []),
    ];
    lists = lists
      .flatMap((list) => values.flatMap((text) => (list.includes(text) ? [] : [[...list, text]])))
      .slice(0, MAX_CALLS);
  }
  return lists.map((list) => `${name}(${list.join(', ')})`);
}

function addSteps(editor: Editor, gap: Gap): void {
  const { code, scope } = editor;
  const offer = (cost: number, statement: string): void =>
    editor.offer('missing-step', cost, gap.after ?? gap.node, editor.insertion(gap, statement));
  for (const beside of [gap.before, gap.after]) {
    if (!beside || (beside.type !== 'ExpressionStatement' && beside.type !== 'IfStatement')) continue;
    const mirror = code.mirrorOf(beside);
    if (mirror && mirror.replace(/\s/g, '').length <= MAX_MIRRORED) offer(3.5, mirror);
  }
  // A step that can go between two declarations can go after them too.
  if (gap.after?.type.endsWith('Declaration') && !(gap.before && isSimpleStatement(gap.before))) return;
  if (editor.below <= 4) return;
  const terms = scope.termsAt(gap);
  const variables = scope.variablesAt(gap);
  const flags = code.fields.filter((field) => scope.kinds.ofName(`.${field}`) === 'boolean');
  const nodes = variables.filter(({ kind }) => mayBe(kind, 'node')).slice(0, MAX_NODES);
  for (const { text, isConstant } of nodes) {
    for (const flag of flags) offer(4, `${text}.${flag} = true;`);
    for (const link of code.links) {
      offer(4, `${text}.${link} = null;`);
      if (!isConstant) offer(4, `${text} = ${text}.${link};`);
      for (const other of nodes) if (other.text !== text) offer(4.5, `${text}.${link} = ${other.text};`);
    }
  }
  for (const { text } of variables.filter(({ kind }) => kind === 'function'))
    for (const call of callsOf(editor, text, variables)) offer(4.5, `${call};`);
  for (const step of stepsWith(terms)) offer(4.5, step);
}

/** What a function may have been working towards: its last two variables joined, or a helper's answer. */
function results(editor: Editor, gap: Gap): string[] {
  const variables = editor.scope.variablesAt(gap);
  const [last, earlier] = variables.filter(({ kind }) => kind !== 'function').map(({ text }) => text);
  const helpers = variables.filter(({ kind }) => kind === 'function');
  const calls = helpers.flatMap(({ text }) => callsOf(editor, text, variables));
  if (!earlier) return calls;
  const joined = ['&&', '||', '+'].map((join) => `${earlier} ${join} ${last}`);
  return [...calls, ...joined, `1 + Math.max(${earlier}, ${last})`];
}

/** Sets a variable that outlives a call back to what it started as. */
function resetState(editor: Editor, gap: Gap): void {
  const { code } = editor;
  for (const statement of code.program.body) {
    const declaration: Node = ('declaration' in statement && statement.declaration) || statement;
    if (declaration.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type !== 'Identifier' || (init && !isConstant(init) && init.type !== 'NewExpression')) continue;
      const emptied = init?.type === 'ArrayExpression' ? `${id.name}.length = 0;` : `${id.name}.clear();`;
      const reset =
        declaration.kind === 'const' ? emptied : `${id.name} = ${init ? code.text(init) : 'undefined'};`;
      const change = editor.insertion(gap, reset);
      editor.offer('left-over', 2, id, change && { ...change, line: code.lineOf(id.start) });
    }
  }
}

/** Statements that are put in: a guard, a last `return`, a reset, or one more step. */
export function editGaps(editor: Editor, block: BlockStatement): void {
  const { code } = editor;
  if (!code.functionOf(block)) return;
  const isBody = isCallable(code.parentOf(block));
  for (const gap of editor.gapsIn(block)) {
    if (editor.below > 3) [guard, addSteps].forEach((add) => add(editor, gap));
    if (isBody && !gap.before) resetState(editor, gap);
    if (gap.after) continue;
    if (isBody && editor.below > 3.5)
      for (const value of results(editor, gap))
        editor.offer('missing-return', 3.5, block, editor.insertion(gap, `return ${value};`));
    for (const value of returnValues(editor, gap))
      editor.offer('missing-return', isBody ? 2.5 : 3.5, block, editor.insertion(gap, `return ${value};`));
  }
}
