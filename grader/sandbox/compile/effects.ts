// What running a top-level statement may change. In doubt it may, since leaving out a needed one would cost a grade.
import type { Node } from 'oxc-parser';
import { isFunction, writtenBy, type Statement, type Use } from './free-names.ts';

function hasStatics(node: Node): boolean {
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return false;
  return node.body.body.some(
    (member) => member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
  );
}

function isConstant(node: Node | null): boolean {
  if (node?.type === 'UnaryExpression') return isConstant(node.argument);
  if (node?.type === 'BinaryExpression') return isConstant(node.left) && isConstant(node.right);
  return !node || isFunction(node) || (/^(Literal|ClassExpression)$/.test(node.type) && !hasStatics(node));
}

/** It runs nothing, and what it declares holds nothing that a call could change. */
export function isInert(statement: Node): boolean {
  const node = ('declaration' in statement && statement.declaration) || statement;
  if (node.type === 'VariableDeclaration') return node.declarations.every(({ init }) => isConstant(init));
  return (
    /^(Function|Class|Import|ExportNamed)Declaration$|^EmptyStatement$/.test(node.type) && !hasStatics(node)
  );
}

function isCalledAtOnce({ node, ancestors }: Use): boolean {
  const [parent, ...others] = ancestors();
  return parent?.type === 'CallExpression' && parent.callee === node && !others.some(isFunction);
}

function isPrinted({ ancestors }: Use): boolean {
  const [parent, call] = ancestors().filter(
    ({ type }) => !/^(Member|Binary)Expression$|^TemplateLiteral$/.test(type),
  );
  if (parent?.type !== 'CallExpression' || call?.type !== 'ExpressionStatement') return false;
  const { callee } = parent;
  return (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    callee.object.name === 'console'
  );
}

/** As in `const proto = Array.prototype`, after which anything may be added to it. */
function givesAwayPrototype({ ancestors }: Use): boolean {
  const [member, user] = ancestors();
  const isPrototype =
    member?.type === 'MemberExpression' &&
    member.property.type === 'Identifier' &&
    member.property.name === 'prototype';
  return isPrototype && user?.type !== 'MemberExpression';
}

/** As in `applyMixins(Tree)` or `Tree.setUp()`. */
function handsOnClass({ node, ancestors }: Use): boolean {
  const [parent, user] = ancestors();
  if (!/^\p{Lu}/u.test(node.name)) return false;
  if (parent?.type === 'CallExpression') return parent.callee !== node;
  return parent?.type === 'MemberExpression' && user?.type === 'CallExpression' && user.callee === parent;
}

export class Effects {
  readonly #declaring = new Map<string, Statement[]>();
  readonly #written = { name: new Set<string>(), member: new Set<string>() };
  readonly #answer: string | undefined;
  readonly #imported: Set<string>;

  /** A call of the `answer` is a trial, whatever it leaves behind. `imported` come from the project's other files. */
  constructor(statements: Statement[], answer: string | undefined, imported: Set<string>) {
    this.#answer = answer;
    this.#imported = imported;
    for (const statement of statements) {
      for (const name of statement.declares)
        this.#declaring.set(name, [...this.#declarations(name), statement]);
      for (const use of statement.uses) {
        const written = writtenBy(use);
        if (written) this.#written[written].add(use.node.name);
      }
    }
  }

  /** The names whose values it may change, or `shared` for built-ins and other files. */
  of(statement: Statement): string[] | 'shared' {
    const ofTheAnswer = statement.uses.filter(({ node }) => node.name === this.#answer);
    if (isInert(statement.node) || ofTheAnswer.some(isCalledAtOnce)) return [];
    const changed: string[] = [];
    for (const use of this.#reachOf(statement)) {
      const [{ name }, written] = [use.node, writtenBy(use)];
      const isExtended = written === 'member' || givesAwayPrototype(use);
      const isBuiltin = !this.#declaring.has(name) && !this.#written.name.has(name);
      const setsUpAFile = ofTheAnswer.length === 0 && statement.declares.length === 0 && !isPrinted(use);
      if (isBuiltin ? isExtended : this.#imported.has(name) && (isExtended || setsUpAFile)) return 'shared';
      if (
        written ||
        isExtended ||
        (!isBuiltin && handsOnClass(use)) ||
        (this.#holdsState(name) && !isPrinted(use))
      )
        changed.push(name);
    }
    return changed;
  }

  #declarations(name: string): Statement[] {
    return this.#declaring.get(name) ?? [];
  }

  #holdsState(name: string): boolean {
    if (name === this.#answer) return false;
    const isAssigned =
      this.#written.name.has(name) || (this.#declaring.has(name) && this.#written.member.has(name));
    return isAssigned || this.#declarations(name).some(({ node }) => !isInert(node));
  }

  /** The statement's own uses, and those of the functions that it may call, short of the answer. */
  #reachOf(statement: Statement): Use[] {
    const reached = new Set([statement]);
    for (const { uses } of reached)
      for (const { node } of uses)
        for (const other of node.name === this.#answer ? [] : this.#declarations(node.name))
          if (isInert(other.node)) reached.add(other);
    return [...reached].flatMap(({ uses }) => uses);
  }
}
