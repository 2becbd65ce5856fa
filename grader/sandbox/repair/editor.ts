import type { BlockStatement, Node } from 'oxc-parser';
import {
  holds,
  type Edit,
  type EditList,
  type Fault,
  type Site,
  type Span,
  type Splice,
} from '../../shared/protocol/repair.ts';
import type { Code } from './code.ts';
import { Scope, type Place } from './scope.ts';
import { isCallable, isReadIn, isSimpleStatement } from './syntax.ts';

/** A place where a statement can be put in. */
export interface Gap extends Place {
  node: BlockStatement;
  before: Node | undefined;
  after: Node | undefined;
}

/** A splice, with the line that it blames. It is undefined where the code cannot be switched. */
export type Change = (Splice & { line: number }) | undefined;

/** Each version of a site is compiled, so a long one costs as much as many short ones. */
const MAX_SITE_LENGTH = 2500;

/** Collects the edits of one source, and finds for each change the smallest site that can hold it. */
export class Editor {
  readonly code: Code;
  readonly scope: Scope;
  readonly below: number;
  readonly #sites: Site[] = [];
  readonly #nodeSites = new Map<Node, number>();
  readonly #gapSites = new Map<number, number>();
  readonly #edits = new Map<string, Edit>();

  /** Edits that cost `below` or more are dropped. The sites are the same whatever it is. */
  constructor(code: Code, below: number) {
    this.code = code;
    this.below = below;
    this.scope = new Scope(code);
    const statementStarts = new Set(
      code.nodes.flatMap((node) => (node.type === 'ExpressionStatement' ? node.start : [])),
    );
    const add = (start: number, end: number, kind: Site['kind']): number =>
      this.#sites.push({ start, end, kind }) - 1;
    for (const node of code.nodes) {
      const parent = code.parentOf(node);
      const kind = node.type.endsWith('Statement') ? 'statement' : 'expression';
      const isSwitchable =
        kind === 'statement'
          ? !/^(Labeled|Try)Statement$|^Program$/.test(parent.type)
          : // A bracket at the start of a statement would join it to a line above that has no semicolon.
            isReadIn(parent, node) && !isCallable(node) && !statementStarts.has(node.start);
      const site = isSwitchable ? add(node.start, node.end, kind) : this.#nodeSites.get(parent);
      if (site !== undefined) this.#nodeSites.set(node, site);
      if (node.type === 'BlockStatement')
        for (const { offset } of this.gapsIn(node)) this.#gapSites.set(offset, add(offset, offset, 'gap'));
    }
  }

  get count(): number {
    return this.#edits.size;
  }

  get list(): Omit<EditList, 'writes'> {
    return { sites: this.#sites, edits: [...this.#edits.values()] };
  }

  /** The smallest site that holds the node. */
  siteOf(node: Node): number | undefined {
    return this.#nodeSites.get(node);
  }

  /** Puts `text` in place of `span`, which lies inside `node`. */
  change(node: Node, text: string, span: Span = node): Change {
    const site = this.siteOf(node) ?? -1;
    const holder = this.#sites[site];
    if (!holder || holder.end - holder.start > MAX_SITE_LENGTH || text === this.code.text(span)) return;
    return { start: span.start, end: span.end, text, site, line: this.code.lineOf(span.start) };
  }

  removal(statement: Node): Change {
    return this.change(statement, this.code.parentOf(statement).type === 'BlockStatement' ? '' : '{}');
  }

  insertion({ node, offset, before, after }: Gap, statement: string): Change {
    const { code } = this;
    const indent = code.indentAt((after ?? before ?? node).start);
    const neighbour = after ?? (before && isSimpleStatement(before) ? before : undefined);
    return {
      start: offset,
      end: offset,
      text: after ? `${statement}\n${indent}` : `\n${indent}${statement}`,
      site: this.#gapSites.get(offset)!,
      line: code.lineOf(neighbour?.start ?? node.end - 1),
    };
  }

  gapsIn(node: BlockStatement): Gap[] {
    const { body } = node;
    return [...body, undefined].flatMap((after, index) => {
      const before = body[index - 1];
      const isUnreachable = before && /^(Return|Break|Continue|Throw)/.test(before.type);
      if (isUnreachable || (after && 'directive' in after && after.directive)) return [];
      return { node, offset: after?.start ?? before?.end ?? node.start + 1, before, after };
    });
  }

  /** The usual edit: another expression in place of this one. */
  replace(fault: Fault, cost: number, node: Node, text: string, focus: Span = node): void {
    if (cost < this.below) this.offer(fault, cost, focus, this.change(node, this.code.fitted(node, text)));
  }

  /** Takes a test away, with the code in `removed`. It agrees with any edit of that code, so it blames each line. */
  removeTest(test: Span, removed: Span, change: Change): void {
    const [first, last] = [this.code.lineOf(removed.start), this.code.lineOf(removed.end)];
    const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    if (change) this.#add({ fault: 'extra-condition', cost: 2.9, lines, focus: test }, [change]);
  }

  offer(fault: Fault, cost: number, focus: Span, ...changes: Change[]): void {
    if (cost >= this.below || !changes.every((change) => change !== undefined)) return;
    this.#add({ fault, cost, focus, lines: [...new Set(changes.map(({ line }) => line))] }, changes);
  }

  #add({ fault, cost, focus, lines }: Omit<Edit, 'splices'>, changes: Splice[]): void {
    const key = changes.map(({ start, end, text }) => `${start} ${end} ${text}`).join('\n');
    if ((this.#edits.get(key)?.cost ?? Infinity) <= cost) return;
    const sites = changes.map(({ site }) => site);
    // A site's other versions hold no sites, so changes in nested sites all go to the outermost.
    const splices = changes.map(({ start, end, text, site }) => ({
      start,
      end,
      text,
      site: sites.reduce(
        (outer, other) => (holds(this.#sites[other]!, this.#sites[outer]!) ? other : outer),
        site,
      ),
    }));
    this.#edits.set(key, { fault, cost, splices, lines, focus: { start: focus.start, end: focus.end } });
  }
}
