// What running a top-level statement may change. In doubt it may, since leaving out a needed one would cost a grade.
import type { Node } from 'oxc-parser';
import { isCallable } from './add-tracing.ts';
import { isPrinting } from './add-watches.ts';
import { callablesIn } from './exports.ts';
import { writtenBy, type Statement, type Use } from './free-names.ts';
import { walk } from './walk.ts';

const SHARED = /^(globalThis|global|window|self|module|exports|Array|Map|Math|Object|Set)$/;

function hasStatics(node: Node): boolean {
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return false;
  return node.body.body.some(
    (member) => member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
  );
}

function isConstant(node: Node | null): boolean {
  if (node?.type === 'UnaryExpression') return isConstant(node.argument);
  if (node?.type === 'BinaryExpression') return isConstant(node.left) && isConstant(node.right);
  return !node || isCallable(node) || (/^(Literal|ClassExpression)$/.test(node.type) && !hasStatics(node));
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
  return parent?.type === 'CallExpression' && parent.callee === node && !others.some(isCallable);
}

export function isPrinted({ ancestors }: Use): boolean {
  const [parent, call] = ancestors().filter(
    ({ type }) => !/^(Member|Binary)Expression$|^TemplateLiteral$/.test(type),
  );
  return isPrinting(parent) && call?.type === 'ExpressionStatement';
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

/** Its value gets another name, by which it may be changed: as an argument, an item or a variable. */
export function isHandedOn(node: Node, parent: Node | undefined): boolean {
  if (parent && 'callee' in parent) return parent.callee !== node;
  return /^(VariableDeclarator|Property|ReturnStatement|(Array|Assignment|Conditional|Logical)Expression)$/.test(
    parent?.type ?? '',
  );
}

/** As in `Tree.setUp()` or `search.cache.set(0, 1)`. */
function callsAMember({ node, ancestors }: Use): boolean {
  const around = ancestors();
  const depth = around.findIndex(({ type }) => type !== 'MemberExpression');
  const [member, user] = [around[depth - 1], around[depth]];
  if (member?.type !== 'MemberExpression' || user?.type !== 'CallExpression') return false;
  const isOfFunctions =
    member.property.type === 'Identifier' && /^(call|apply|bind|toString)$/.test(member.property.name);
  return user.callee === member && !(isOfFunctions && member.object === node);
}

/** As in `(function (root) { … })(globalThis)`, or the same with `module.exports`. */
function handsOnShared({ node, ancestors }: Use): boolean {
  const [parent, user] = ancestors();
  if (node.name === 'module' && parent?.type === 'MemberExpression')
    return (
      parent.property.type === 'Identifier' && parent.property.name === 'exports' && isHandedOn(parent, user)
    );
  return node.name === 'eval' || (SHARED.test(node.name) && isHandedOn(node, parent));
}

/** By the file's own `this`, or by the prototype of a value. */
function reachesSharedUnnamed(statement: Node): boolean {
  let [found, owners] = [false, 0];
  walk(statement, (node) => {
    found ||=
      node.type === 'Identifier'
        ? /^(__proto__|getPrototypeOf)$/.test(node.name)
        : node.type === 'ThisExpression' && owners === 0;
    if (!/^(Function(Declaration|Expression)|ClassBody)$/.test(node.type)) return;
    owners++;
    return () => void owners--;
  });
  return found;
}

export class Effects {
  readonly #declaring = new Map<string, Statement[]>();
  /** The statement that writes each, or null where several do. */
  readonly #written = {
    name: new Map<string, Statement | null>(),
    member: new Map<string, Statement | null>(),
  };
  readonly #answer: string | undefined;
  readonly #imported: Set<string>;
  readonly #isProvided: (name: string) => boolean;

  /** A call of the `answer` is try-out code, whatever it leaves behind. `imported` come from the project's other files. */
  constructor(
    statements: Statement[],
    answer: string | undefined,
    imported: Set<string>,
    isProvided: (name: string) => boolean,
  ) {
    this.#isProvided = isProvided;
    this.#answer = answer;
    this.#imported = imported;
    for (const statement of statements) {
      for (const name of statement.declares)
        this.#declaring.set(name, [...this.#declarations(name), statement]);
      for (const use of statement.uses) {
        const written = writtenBy(use);
        if (!written) continue;
        const [writers, { name }] = [this.#written[written], use.node];
        writers.set(name, writers.has(name) && writers.get(name) !== statement ? null : statement);
      }
    }
  }

  /** The names whose values it may change, or `shared` for built-ins and other files. */
  of(statement: Statement): string[] | 'shared' {
    const ofTheAnswer = statement.uses.filter(({ node }) => node.name === this.#answer);
    if (isInert(statement.node)) return [];
    const call = ofTheAnswer.find(isCalledAtOnce);
    if (call) return this.#setOnlyBefore(call, statement);
    if (reachesSharedUnnamed(statement.node)) return 'shared';
    const changed: string[] = [];
    for (const use of this.#reachOf(statement)) {
      const [{ name }, written] = [use.node, writtenBy(use)];
      const isExtended = written === 'member' || givesAwayPrototype(use);
      const isBuiltin = !this.#declaring.has(name) && !this.#written.name.has(name);
      const setsUpAFile = ofTheAnswer.length === 0 && !isPrinted(use);
      if (isBuiltin && handsOnShared(use)) return 'shared';
      if (isBuiltin ? isExtended : this.#imported.has(name) && (isExtended || setsUpAFile)) return 'shared';
      if (
        written ||
        isExtended ||
        (isBuiltin
          ? this.#isProvided(name) && isHandedOn(use.node, use.ancestors()[0])
          : this.#setsUp(use)) ||
        (this.#holdsState(name) && !isPrinted(use))
      )
        changed.push(name);
    }
    return changed;
  }

  #declarations(name: string): Statement[] {
    return this.#declaring.get(name) ?? [];
  }

  /** Whether it may give members to a function or class of the file's own, as `applyMixins(Tree)` does. */
  #setsUp(use: Use): boolean {
    const { name } = use.node;
    const isOwnCallable = this.#declarations(name).some(({ node }) => callablesIn(node).includes(name));
    if (!isOwnCallable && name !== this.#answer) return false;
    // A function that is handed the answer tests it, and one that is handed a class may extend it.
    const isTested = name === this.#answer && !/^\p{Lu}/u.test(name);
    return callsAMember(use) || (!isTested && isHandedOn(use.node, use.ancestors()[0]));
  }

  /** Such a call's statement may yet be the one place that gives a variable its value, as in `try { base = 10; answer() } …`. */
  #setOnlyBefore(call: Use, statement: Statement): string[] {
    const isDone = ({ ancestors }: Use): boolean => ancestors()[0]!.end <= call.node.start;
    return statement.uses
      .filter((use) => writtenBy(use) === 'name' && isDone(use))
      .map(({ node }) => node.name)
      .filter((name) => this.#written.name.get(name) === statement);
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
