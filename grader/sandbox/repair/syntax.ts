import type { ArrowFunctionExpression, Function as FunctionNode, Node } from 'oxc-parser';

export type Callable = FunctionNode | ArrowFunctionExpression;

export function isCallable(node: Node): node is Callable {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node.type);
}

const mirrors: Record<string, string> = {
  left: 'right',
  right: 'left',
  next: 'prev',
  prev: 'next',
  head: 'tail',
  tail: 'head',
};

/** The same code for the other side, or the other end. */
export function mirrored(text: string): string {
  return text.replace(/(?<=\.)(left|right|next|prev|head|tail)\b/g, (side) => mirrors[side]!);
}

export function isLoop(node: Node): node is Node & { body: Node } {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);
}

/** Brackets, casts and the like, which do nothing to the value inside. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return /^(Parenthesized|Chain|TSNonNull|TSAs|TSSatisfies)Expression$/.test(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function fieldOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return node.property.type === 'PrivateIdentifier' ? `#${node.property.name}` : node.property.name;
}

/** A variable, or fields of one: `node`, `this.head.next`. */
export function isPath(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'MemberExpression') return !node.computed && isPath(node.object);
  return node.type === 'ThisExpression' || (node.type === 'Identifier' && !isConstant(node));
}

/** A value that is written out: `0`, `-Infinity`, `null`, `[]`, `Number.MAX_VALUE`. */
export function isConstant(node: Node): boolean {
  switch (node.type) {
    case 'Literal':
      return true;
    case 'Identifier':
      return /^(undefined|Infinity|NaN)$/.test(node.name);
    case 'UnaryExpression':
      return /^[-+]$/.test(node.operator) && isConstant(unwrap(node.argument));
    case 'BinaryExpression':
      return isConstant(unwrap(node.left)) && isConstant(unwrap(node.right));
    case 'ArrayExpression':
      return node.elements.length <= 1 && node.elements.every((item) => item && isConstant(item));
    case 'MemberExpression':
      return node.object.type === 'Identifier' && node.object.name === 'Number';
    default:
      return false;
  }
}

/** The name that a call goes by: `walk` for both `walk()` and `this.walk()`. */
export function calleeName(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  return node.callee.type === 'Identifier' ? node.callee.name : fieldOf(node.callee);
}

/** One that holds no other statement and declares nothing. */
export function isSimpleStatement(node: Node): boolean {
  return /^(Expression|Return|Break|Continue)Statement$/.test(node.type);
}

/** Whether `child` stands where a value is only read, so that any other expression could stand there. */
export function isReadIn(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
    case 'SequenceExpression':
    case 'ArrayExpression':
    case 'SpreadElement':
    case 'YieldExpression':
    case 'ReturnStatement':
      return child.type !== 'SpreadElement' && child.type !== 'PrivateIdentifier';
    case 'TemplateLiteral':
      return child.type !== 'TemplateElement';
    case 'UnaryExpression':
      return parent.operator !== 'delete' && parent.operator !== 'typeof';
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return parent.test === child;
    case 'ForStatement':
      return parent.test === child || parent.update === child;
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.right === child;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== child && child.type !== 'SpreadElement';
    case 'VariableDeclarator':
      return parent.init === child;
    case 'Property':
      return parent.value === child && !parent.shorthand && /Expression$|^Literal$/.test(child.type);
    case 'PropertyDefinition':
      return parent.value === child;
    case 'MemberExpression':
      return parent.computed && parent.property === child;
    case 'ArrowFunctionExpression':
      return parent.body === child && child.type !== 'BlockStatement';
    default:
      return false;
  }
}
