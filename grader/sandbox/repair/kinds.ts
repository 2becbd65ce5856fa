import type { Node } from 'oxc-parser';
import type { Kind } from '../../shared/protocol/repair.ts';
import type { Code } from './code.ts';
import { calleeName, fieldOf, isCallable, unwrap } from './syntax.ts';

const ownersByField: [RegExp, Kind][] = [
  [/^(children|edges)$/, 'node'],
  [/^(push|pop|shift|unshift|concat|reverse|sort|map)$/, 'array'],
  [/^(has|get|set|add)$/, 'map'],
];

const PASSES = 3;

export function mayBe(one: Kind, other: Kind): boolean {
  return one === other || one === 'unknown' || other === 'unknown';
}

/** Guesses what each name holds from how it is used anywhere in the source. It only spares hopeless edits. */
export class Kinds {
  readonly #known = new Map<string, Kind>([
    ['Infinity', 'number'],
    ['.length', 'number'],
    ['.size', 'number'],
  ]);
  readonly #code: Code;

  constructor(code: Code) {
    this.#code = code;
    this.#known.set(`.${code.valueField}`, 'number');
    for (const link of code.linkNames) this.#known.set(`.${link}`, 'node');
    const ownerOf = (field: string): Kind | undefined =>
      field === code.valueField || code.linkNames.includes(field)
        ? 'node'
        : ownersByField.find(([fields]) => fields.test(field))?.[1];
    // Having fields is the surest sign, since the bug may be that a node is used as a number.
    for (const node of code.nodes) {
      const field = fieldOf(node);
      const kind = field && ownerOf(field);
      if (kind && node.type === 'MemberExpression') this.#learn(node.object, kind);
    }
    for (let pass = 0; pass < PASSES; pass++) for (const node of code.nodes) this.#study(node, pass > 0);
  }

  ofName(name: string): Kind {
    return this.#known.get(name) ?? 'unknown';
  }

  of(wrapped: Node): Kind {
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'Literal':
        return (
          (['number', 'string', 'boolean'] as const).find((kind) => typeof node.value === kind) ?? 'unknown'
        );
      case 'TemplateLiteral':
        return 'string';
      case 'ArrayExpression':
        return 'array';
      case 'NewExpression': {
        const name = this.#code.text(node.callee);
        return name === 'Array' ? 'array' : /^(Map|Set)$/.test(name) ? 'map' : 'node';
      }
      case 'UnaryExpression':
        return node.operator === '!' ? 'boolean' : 'number';
      case 'UpdateExpression':
        return 'number';
      case 'BinaryExpression':
        if (/[<>=]|^in/.test(node.operator)) return 'boolean';
        return node.operator === '+' ? this.#either(node.left, node.right) : 'number';
      case 'LogicalExpression':
        return this.#either(node.right, node.left);
      case 'ConditionalExpression':
        return this.#either(node.consequent, node.alternate);
      default:
        if (/^(Math|Number)\./.test(this.#code.source.slice(node.start, node.start + 7))) return 'number';
        return isCallable(node) ? 'function' : this.ofName(this.#keyOf(node) ?? '');
    }
  }

  #either(one: Node, other: Node): Kind {
    const kind = this.of(one);
    return kind === 'unknown' ? this.of(other) : kind;
  }

  #keyOf(node: Node): string | undefined {
    if (node.type === 'Identifier') return node.name === 'undefined' ? undefined : node.name;
    if (node.type === 'AssignmentPattern') return this.#keyOf(node.left);
    const [field, callee] = [fieldOf(node), calleeName(node)];
    if (callee) return /^(pop|shift|get|at)$/.test(callee) ? undefined : `${callee}()`;
    return field && `.${field}`;
  }

  #note(key: string | undefined, kind: Kind): void {
    if (key && kind !== 'unknown' && !this.#known.has(key)) this.#known.set(key, kind);
  }

  #learn(node: Node, kind: Kind): void {
    // A variable may have the name of the function around it, so functions are told by their declarations.
    if (kind !== 'function') this.#note(this.#keyOf(unwrap(node)), kind);
  }

  #equate(one: Node, other: Node): void {
    this.#learn(one, this.of(other));
    this.#learn(other, this.of(one));
  }

  #study(node: Node, trustComparisons: boolean): void {
    const code = this.#code;
    if (node.type === 'VariableDeclarator' && node.init) this.#equate(node.id, node.init);
    else if (node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern')
      this.#equate(node.left, node.right);
    else if (node.type === 'PropertyDefinition' && node.value)
      this.#note(`.${code.text(node.key)}`, this.of(node.value));
    else if (node.type === 'MethodDefinition') this.#note(`.${code.text(node.key)}`, 'function');
    else if (node.type === 'UpdateExpression') this.#learn(node.argument, 'number');
    else if (node.type === 'ReturnStatement' && node.argument) {
      const owner = code.functionOf(node);
      if (owner) this.#note(`${code.nameOf(owner)}()`, this.of(node.argument));
    } else if (node.type === 'BinaryExpression' && trustComparisons && !node.operator.startsWith('in')) {
      this.#equate(node.left, node.right);
    } else if (node.type === 'CallExpression') {
      const parameters = code.callableNamed(calleeName(node))?.params ?? [];
      parameters.forEach(
        (parameter, at) => node.arguments[at] && this.#equate(parameter, node.arguments[at]),
      );
    }
  }
}
