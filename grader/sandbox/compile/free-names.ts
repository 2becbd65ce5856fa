import type { Node } from 'oxc-parser';
import { isCallable } from './add-tracing.ts';
import { boundNames } from './names.ts';
import { walk } from './walk.ts';

type Identifier = Extract<Node, { type: 'Identifier' }>;

/** A use of a name that is not declared within the statement that it stands in, or only at the top level. */
export interface Use {
  node: Identifier;
  /** The nearest first. */
  ancestors: () => Node[];
}

export interface Statement {
  node: Node;
  /** At the top level, even from inside a block. */
  declares: string[];
  uses: Use[];
}

interface Scope {
  names: Set<string>;
  holdsVars: boolean;
  uses: Use[];
}

function isReference(node: Node, parent: Node | undefined): boolean {
  if (!parent) return true;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  if ('id' in parent && parent.id === node) return false;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if ('key' in parent && parent.key === node)
    return ('computed' in parent && parent.computed) || ('value' in parent && parent.value === node);
  return (
    !('label' in parent && parent.label === node) && !/^(Import\w*Specifier|MetaProperty)$/.test(parent.type)
  );
}

function opensScope(node: Node): boolean {
  return (
    isCallable(node) ||
    /^(Block|For|ForIn|ForOf|Switch)Statement$|^(CatchClause|StaticBlock|ClassExpression)$/.test(node.type)
  );
}

function ownNames(node: Node): string[] {
  if (node.type === 'CatchClause') return boundNames(node.param);
  const id = node.type === 'FunctionExpression' || node.type === 'ClassExpression' ? boundNames(node.id) : [];
  return 'params' in node && Array.isArray(node.params) ? [...id, ...node.params.flatMap(boundNames)] : id;
}

export function namesIn(statement: Node): Statement {
  const top: Scope = { names: new Set(), holdsVars: true, uses: [] };
  const scopes = [top];
  const parents = new Map<Node, Node | undefined>();

  function ancestorsOf(node: Node): Node[] {
    const found: Node[] = [];
    for (let at = parents.get(node); at; at = parents.get(at)) found.push(at);
    return found;
  }

  walk(statement, (node, parent) => {
    parents.set(node, parent);
    if (node.type === 'Identifier' && isReference(node, parent))
      scopes.at(-1)!.uses.push({ node, ancestors: () => ancestorsOf(node) });
    if (node.type === 'ImportDeclaration') node.specifiers.forEach(({ local }) => top.names.add(local.name));
    if (/^(Variable|Function|Class)Declaration$/.test(node.type)) {
      // Outside strict mode a function in a block is hoisted as a `var` is.
      const isHoisted = node.type === 'FunctionDeclaration' || ('kind' in node && node.kind === 'var');
      const scope = scopes.findLast(({ holdsVars }) => holdsVars || !isHoisted)!;
      boundNames(node).forEach((name) => scope.names.add(name));
    }
    if (!opensScope(node)) return;
    const holdsVars = isCallable(node) || node.type === 'StaticBlock';
    scopes.push({ names: new Set(ownNames(node)), holdsVars, uses: [] });
    return () => {
      const { names, uses } = scopes.pop()!;
      for (const use of uses) if (!names.has(use.node.name)) scopes.at(-1)!.uses.push(use);
    };
  });
  return { node: statement, declares: [...top.names], uses: top.uses };
}

const changesItsArgument = /^(assign|define(Property|Properties)|setPrototypeOf|set|freeze|deleteProperty)$/;

/** Whether the use assigns to the name itself, or to something that is reached from it. */
export function writtenBy({ node, ancestors }: Use): 'name' | 'member' | undefined {
  let [target, written]: [Node, 'name' | 'member'] = [node, 'name'];
  for (const parent of ancestors()) {
    if (parent.type === 'MemberExpression' && parent.object === target) written = 'member';
    else if ('left' in parent && /^(AssignmentExpression|For(In|Of)Statement)$/.test(parent.type))
      return parent.left === target ? written : undefined;
    else if (parent.type === 'UpdateExpression') return written;
    else if (parent.type === 'UnaryExpression') return parent.operator === 'delete' ? written : undefined;
    else if (parent.type === 'CallExpression') {
      const { callee } = parent;
      const isReflective =
        callee.type === 'MemberExpression' &&
        callee.object.type === 'Identifier' &&
        /^(Object|Reflect)$/.test(callee.object.name) &&
        callee.property.type === 'Identifier' &&
        changesItsArgument.test(callee.property.name);
      return isReflective && parent.arguments[0] === target ? 'member' : undefined;
    } else if (parent.type === 'AssignmentPattern' && parent.right === target) return undefined;
    else if (!/Pattern$|^(Property|RestElement|ParenthesizedExpression)$/.test(parent.type)) return undefined;
    target = parent;
  }
  return undefined;
}
