import type { ArrowFunctionExpression, ClassBody, Function as FunctionNode, Node } from 'oxc-parser';
import type { Edits } from './edits.ts';
import { afterDirectives, boundNames, type Reserved } from './names.ts';
import type { Visitor } from './walk.ts';

type Callable = FunctionNode | ArrowFunctionExpression;

const traced =
  /^(Expression|Return|If|Throw|Break|Continue|Switch|For|ForOf|ForIn)Statement$|^VariableDeclaration$/;
const MAX_VARIABLES = 24;

export function isCallable(node: Node | undefined): node is Callable {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node?.type ?? '');
}

export function nameOf(node: Callable, parent: Node | undefined): string {
  const key = node.id ?? (parent && ('key' in parent ? parent.key : 'id' in parent ? parent.id : undefined));
  return key && 'name' in key && typeof key.name === 'string' ? key.name : '(anonymous)';
}

/** The names that a node declares for what is inside it. A `var` is shown only in its own block. */
function declaredBy(node: Node): string[] {
  if (node.type === 'BlockStatement' || node.type === 'Program') return node.body.flatMap(boundNames);
  if (node.type === 'SwitchStatement')
    return node.cases.flatMap(({ consequent }) => consequent.flatMap(boundNames));
  if (node.type === 'ForStatement')
    return node.init?.type === 'VariableDeclaration' ? boundNames(node.init) : [];
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
    return node.left.type === 'VariableDeclaration' ? boundNames(node.left) : [];
  }
  return node.type === 'CatchClause' ? boundNames(node.param) : [];
}

function readers(names: string[]): string {
  return `[${[...new Set(names)]
    .slice(0, MAX_VARIABLES)
    .map((name) => `["${name}",()=>${name}]`)
    .join()}]`;
}

/** Only code inside a class can read its `#private` fields, so the class hands the recorder a reader. */
function privateReader({ body, start }: ClassBody, meter: string): string {
  const names = body.flatMap((member) =>
    member.type === 'PropertyDefinition' && !member.static && member.key.type === 'PrivateIdentifier'
      ? `#${member.key.name}`
      : [],
  );
  const fields = names.map((name) => `...${name} in o?[["${name}",o.${name}]]:[]`);
  return names.length > 0 ? `static{${meter}.privates(${start},o=>[${fields.join()}])}` : '';
}

/** Reports calls, lines and returns to the replay's recorder. `lineOf` gives the source line of an offset. */
export function addTracing(
  edits: Edits,
  { meter, depth, frame }: Reserved,
  lineOf: (offset: number) => number,
): Visitor {
  /** For each function that the walk is inside, the names in scope that it declares. */
  const functions: { name: string; visible: string[] }[] = [];
  const lineAt = (node: Node, on = frame): string =>
    `${meter}.line(${on},${depth},${lineOf(node.start)},${readers(functions.at(-1)!.visible)})`;
  const returning = (offset: number, on = frame): string =>
    `${meter}.returned(${on},${depth},${lineOf(offset)},`;

  function traceBody(body: Node, owner: Callable): () => void {
    const called = `${meter}.called(${JSON.stringify(functions.at(-1)!.name)},[${owner.params.flatMap(boundNames).join()}])`;
    if (body.type !== 'BlockStatement')
      return edits.wrap(body, `${returning(body.start, lineAt(body, called))}(`, '))');
    const inside = { start: afterDirectives(body.body, body.start + 1), end: body.end - 1 };
    return edits.wrap(inside, `const ${frame}=${lineAt(owner, called)};`, `;${returning(body.end - 1)});`);
  }

  function traceStatement(node: Node, parent: Node): (() => void) | undefined {
    if (node.type === 'WhileStatement' || node.type === 'DoWhileStatement')
      return edits.wrap(node.test, `${lineAt(node.test)},`, '');
    if (node.type === 'YieldExpression' && node.argument && !node.delegate)
      return edits.wrap(node.argument, returning(node.start), ')');
    const isLoopHead = parent.type.startsWith('For') && 'body' in parent && parent.body !== node;
    if (
      !traced.test(node.type) ||
      isLoopHead ||
      parent.type === 'LabeledStatement' ||
      ('directive' in node && node.directive)
    )
      return;
    if (node.type === 'ReturnStatement' && !node.argument)
      return edits.wrap(node, `{${lineAt(node)};${returning(node.start)});`, '}');
    const isAlone = parent.type !== 'BlockStatement' && parent.type !== 'SwitchCase';
    const close = edits.wrap(node, `${isAlone ? '{' : ''}${lineAt(node)};`, isAlone ? '}' : '');
    if (node.type !== 'ReturnStatement') return close;
    const closeValue = edits.wrap(node.argument!, `${returning(node.start)}(`, '))');
    return () => (closeValue(), close());
  }

  return (node, parent) => {
    if (node.type === 'Program') {
      return edits.insert(
        afterDirectives(node.body, node.start),
        `\n${meter}.topLevel[${node.start}]=${readers(declaredBy(node))};`,
      );
    }
    if (node.type === 'ClassBody') edits.insert(node.start + 1, privateReader(node, meter));
    const current = functions.at(-1);
    const closeBody = isCallable(parent) && parent.body === node ? traceBody(node, parent) : undefined;
    const closeStatement = current && parent ? traceStatement(node, parent) : undefined;
    const visibleBefore = current?.visible.length ?? 0;
    current?.visible.push(...declaredBy(node));
    if (isCallable(node)) {
      const own = /^(Method|Property)Definition$/.test(parent?.type ?? '') ? ['this'] : [];
      functions.push({ name: nameOf(node, parent), visible: [...own, ...node.params.flatMap(boundNames)] });
    }
    return () => {
      if (isCallable(node)) functions.pop();
      if (current) current.visible.length = visibleBefore;
      closeStatement?.();
      closeBody?.();
    };
  };
}
