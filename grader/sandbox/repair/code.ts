import { parseSync, type Node, type Program } from 'oxc-parser';
import type { NodeNames } from '../../shared/protocol/repair.ts';
import type { Span } from '../../shared/protocol/repair.ts';
import { Positions } from '../compile/positions.ts';
import { walk } from '../compile/walk.ts';
import { fieldOf, isCallable, isReadIn, isWrapper, mirrored, unwrap, type Callable } from './syntax.ts';

/** Nothing in these can change an answer. */
const beyondRepair =
  /^TS(Type|Interface|Declare|Module|Enum|Index|Abstract|ClassImplements)|^(Import\w+|ThrowStatement)$/;
/** Some 400 lines. */
const MAX_NODES = 4000;
const bindsTightly = /^(Binary|Logical|Unary|Member|Conditional|TSNonNull|TSAs)Expression$/;

/** A source as it was written, types and all, with what is needed to find one's way round its tree. */
export class Code {
  readonly source: string;
  readonly program: Program;
  /** In the order of the source, a parent before its children. */
  readonly nodes: Node[] = [];
  /** The names of the fields and methods that it uses. */
  readonly fields: string[];
  /** The links between nodes that it may need. */
  readonly links: string[];
  /** Every name that a link may have. */
  readonly linkNames: string[];
  readonly valueField: string;
  readonly #ancestors = new Map<Node, Node[]>();
  readonly #callables = new Map<string | undefined, Callable>();
  readonly #insides = new Map<string, Node[]>();
  readonly #positions: Positions;

  constructor(source: string, own: NodeNames = { value: 'val', links: [] }) {
    this.valueField = own.value;
    this.linkNames = [...new Set(['left', 'right', 'next', 'prev', 'parent', ...own.links])];
    this.source = source;
    this.program = parseSync('source.ts', source, { sourceType: 'unambiguous' }).program;
    this.#positions = new Positions(source);
    let skipped = 0;
    walk(this.program, (node, parent) => {
      const isCast = parent && isWrapper(parent) && parent.expression !== node;
      if (isCast || beyondRepair.test(node.type)) return (skipped++, () => void skipped--);
      if (skipped > 0 || this.isTooLong) return;
      this.nodes.push(node);
      if (parent) this.#ancestors.set(node, [parent, ...this.ancestorsOf(parent)]);
    });
    this.fields = [...new Set(this.nodes.flatMap((node) => fieldOf(node) ?? []))];
    const sides = this.fields.some((field) => /^(left|right)$/.test(field)) ? ['left', 'right'] : [];
    this.links = this.linkNames.filter((link) => [...sides, ...own.links, ...this.fields].includes(link));
    for (const callable of this.nodes.filter(isCallable)) {
      const name = this.nameOf(callable);
      // A wrapper that only passes its arguments on often has the name of the method that does the work.
      if (name && callable.params[0]?.type !== 'RestElement') this.#callables.set(name, callable);
    }
  }

  /** Then `nodes` holds only the start of it. */
  get isTooLong(): boolean {
    return this.nodes.length >= MAX_NODES;
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  lineOf(offset: number): number {
    return this.#positions.locationOf(offset).line;
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.source.slice(this.source.lastIndexOf('\n', offset - 1) + 1, offset))![0];
  }

  parentOf(node: Node): Node {
    return this.ancestorsOf(node)[0] ?? this.program;
  }

  /** The nearest first. */
  ancestorsOf(node: Node): Node[] {
    return this.#ancestors.get(node) ?? [];
  }

  within({ start, end }: Span): Node[] {
    const key = `${start} ${end}`;
    if (!this.#insides.has(key))
      this.#insides.set(
        key,
        this.nodes.filter((node) => node.start >= start && node.end <= end),
      );
    return this.#insides.get(key)!;
  }

  functionOf(node: Node): Callable | undefined {
    return this.ancestorsOf(node).find(isCallable);
  }

  nameOf(callable: Callable): string | undefined {
    const parent = this.parentOf(callable);
    const key = 'key' in parent ? parent.key : parent.type === 'VariableDeclarator' ? parent.id : callable.id;
    return key ? this.text(key) : undefined;
  }

  /** The node's text for the other side, if it has sides and they are the source's. */
  mirrorOf(node: Node): string | undefined {
    const text = mirrored(this.text(node));
    const isForeign = /\.(prev|head|tail)\b/.test(text) && !/\.(prev|tail)\b/.test(this.source);
    return text === this.text(node) || isForeign ? undefined : text;
  }

  callableNamed(name: string | undefined): Callable | undefined {
    return this.#callables.get(name);
  }

  /** The node with any brackets and casts around it. */
  wrapped(node: Node): Node {
    const parent = this.parentOf(node);
    return isWrapper(parent) ? this.wrapped(parent) : node;
  }

  /** What uses the node's value. */
  userOf(node: Node): Node {
    return this.parentOf(this.wrapped(node));
  }

  isRead(node: Node): boolean {
    const user = this.userOf(node);
    if (user.type === 'Property' && node.type === 'Identifier')
      return user.value === node && !user.shorthand && this.parentOf(user).type === 'ObjectExpression';
    return !isWrapper(node) && isReadIn(user, this.wrapped(node));
  }

  /** Only whether it is truthy matters. */
  isTest(node: Node): boolean {
    const user = this.userOf(node);
    if (user.type === 'UnaryExpression') return user.operator === '!';
    if (user.type === 'LogicalExpression')
      return user.operator !== '??' && (unwrap(user.left) === node || this.isTest(user));
    return 'test' in user && user.test === this.wrapped(node);
  }

  isReturned(node: Node): boolean {
    const user = this.userOf(node);
    if (user.type === 'ConditionalExpression') return unwrap(user.test) !== node && this.isReturned(user);
    return user.type === 'ReturnStatement' || (user.type === 'ArrowFunctionExpression' && this.isRead(node));
  }

  /** The node's text, fit to be an operand. */
  operand(node: Node): string {
    const isLoose = /^(Binary|Logical|Conditional|Assignment|Sequence|Yield|TSAs|ArrowFunction)/.test(
      node.type,
    );
    return isLoose ? `(${this.text(node)})` : this.text(node);
  }

  /** `text` in brackets if it would otherwise come apart where `node` stands. */
  fitted(node: Node, text: string): string {
    const parent = this.parentOf(node);
    const isLoose = /^[-!]| /.test(text.replace(/\([^()]*\)|\[[^[\]]*\]/g, ''));
    const isOperand = /^[-!]\S+$/.test(text) && /^(Binary|Logical|Conditional)/.test(parent.type);
    return isLoose && !isOperand && bindsTightly.test(parent.type) ? `(${text})` : text;
  }
}
