// Several ways to write one thing get one form, so that a change from one to another hides nothing.
import { visitorKeys, type Node } from 'oxc-parser';
import { isPrinting } from '../compile/add-watches.ts';

/** A node to be read in turn, a mark that stands for a piece of syntax, or statements in a row. */
export type Part = Node | string | Node[] | null | undefined;

export const END = 'end';

const ABSENT =
  /^(ImportDeclaration|ExportAll|Empty|TS(Interface|TypeAlias|Declare|Abstract|IndexSignature|ImportEquals))/;
const WRAPPER =
  /^(ExpressionStatement|Chain|Parenthesized|TS(As|Satisfies|NonNull|TypeAssertion|Instantiation))/;
const TYPE_KEY = /^(type[A-Z]|returnType|superTypeArguments|implements|decorators)/;
const MIRRORED: Record<string, string> = { '>': '<', '>=': '<=' };

type Of<Type extends Node['type']> = Node & { type: Type };
type AnyFunction = Extract<Node, { generator: boolean }>;

function isFunction(node: Node | null): node is AnyFunction {
  return node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression';
}

function asFunction(name: Node | null, { params, body }: AnyFunction): Part[] {
  return ['function', name, ...params, body?.type === 'BlockStatement' ? null : 'ReturnStatement', body, END];
}

function asComparison({ operator, left, right }: Of<'BinaryExpression'>): Part[] {
  const mirrored = MIRRORED[operator];
  if (mirrored) return [mirrored, right, left];
  const isEquality = /^[=!]==?$/.test(operator);
  if (!isEquality) return [operator, left, right];
  return [operator.slice(0, 2), ...(left.type < right.type ? [right, left] : [left, right])];
}

function asChoice({ test, consequent, alternate }: Of<'IfStatement' | 'ConditionalExpression'>): Part[] {
  if (!alternate) return ['if', test, consequent, END];
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return ['if', test.argument, alternate, 'else', consequent, END];
  if (test.type === 'BinaryExpression' && test.operator.startsWith('!='))
    return ['if', { ...test, operator: '==' } as Node, alternate, 'else', consequent, END];
  return ['if', test, consequent, 'else', alternate, END];
}

function asWhile({ init, test, update, body }: Of<'ForStatement'>): Part[] {
  const statements = body.type === 'BlockStatement' ? body.body : [body];
  return [init, 'while', test, update ? [...statements, update] : statements, END];
}

function childrenOf(node: Node): Part[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return (visitorKeys[node.type] ?? []).flatMap((key) => (TYPE_KEY.test(key) ? [] : fields[key]));
}

/** What a node other than a name comes to. */
export function plainForm(node: Node): Part[] {
  if (ABSENT.test(node.type) || ('declare' in node && node.declare) || isPrinting(node)) return [];
  if (WRAPPER.test(node.type)) return childrenOf(node);
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'ClassBody':
      return [node.body];
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return [node.declaration];
    case 'VariableDeclaration':
      return [node.declarations];
    case 'VariableDeclarator':
      return isFunction(node.init) ? asFunction(node.id, node.init) : ['let', node.id, node.init];
    case 'MethodDefinition':
      return asFunction(node.key, node.value);
    case 'PropertyDefinition':
      return isFunction(node.value) ? asFunction(node.key, node.value) : ['let', node.key, node.value];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return asFunction(node.id, node);
    case 'TSParameterProperty':
      return [node.parameter];
    case 'IfStatement':
    case 'ConditionalExpression':
      return asChoice(node);
    case 'ForStatement':
      return asWhile(node);
    case 'WhileStatement':
      return ['while', node.test, node.body, END];
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'CallExpression':
    case 'NewExpression':
    case 'ArrayExpression':
    case 'ObjectExpression':
      return [node.type, ...childrenOf(node), END];
    case 'BinaryExpression':
      return asComparison(node);
    case 'UpdateExpression':
      return [`${node.operator[0]}=`, node.argument, '1'];
    case 'MemberExpression':
      return [node.object, node.computed ? '[' : '.', node.property];
    case 'Literal':
      return [typeof node.value === 'string' || 'regex' in node ? 'text' : String(node.value)];
    case 'TemplateLiteral':
      return ['text', ...node.expressions];
    default:
      return ['operator' in node ? String(node.operator) : node.type, ...childrenOf(node)];
  }
}
