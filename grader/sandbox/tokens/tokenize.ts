import { parse, type Node } from 'oxc-parser';
import { mix } from '../../shared/mix.ts';
import type { Tokens } from '../../shared/protocol/tokens.ts';
import { Positions } from '../compile/positions.ts';
import { END, plainForm } from './plain-form.ts';

interface Token {
  code: number;
  offset: number;
}

type Role = 'callee' | 'member' | 'called member';

/** Well below what any native stack holds, so that every machine reads the same sources. */
const MAX_NESTING = 500;

/** The language's own names, which nobody can change. A method's counts as one only where it is called. */
const FIXED_NAMES = new Set(
  'Array Infinity JSON Map Math Number Object Set String Symbol Error undefined constructor'.split(' '),
);
const FIXED_METHODS = new Set(
  `abs ceil concat every filter flat flatMap floor forEach from includes indexOf join map max min pop push reduce
  replace reverse shift slice some sort splice split unshift`.split(/\s+/),
);

/** Statements that steer, past which others can seldom be moved. */
const STEERING = /^(?!Expression|Empty).*Statement$/;

class TooDeep extends Error {}

function codeOf(syntax: string): number {
  let hash = 1;
  for (let index = 0; index < syntax.length; index++) hash = mix(hash, syntax.charCodeAt(index));
  return hash + 1;
}

function roleOf(child: Node, parent: Node, parentRole: Role | undefined): Role | undefined {
  if (parent.type === 'CallExpression') return child === parent.callee ? 'callee' : undefined;
  if (!('computed' in parent) || parent.computed) return undefined;
  if ('key' in parent) return child === parent.key ? 'member' : undefined;
  if (!('property' in parent) || child !== parent.property) return undefined;
  return parentRole === 'callee' ? 'called member' : 'member';
}

/** An order that does not depend on names. */
function byShape(a: Token[], b: Token[]): number {
  const shape = ({ code }: Token): number => Math.max(code, 0);
  if (a.length !== b.length) return a.length - b.length;
  const index = a.findIndex((token, at) => shape(token) !== shape(b[at]!));
  return index === -1 ? 0 : shape(a[index]!) - shape(b[index]!);
}

function tokensOf(program: Node): Token[] {
  const names = new Map<string, number>();
  function nameCode(name: string, role: Role | undefined): number {
    if (FIXED_NAMES.has(name) || (role === 'called member' && FIXED_METHODS.has(name))) return codeOf(name);
    const key = role === 'member' || role === 'called member' ? `.${name}` : name;
    if (!names.has(key)) names.set(key, -1 - names.size);
    return names.get(key)!;
  }

  /** Neighbours that do not steer are put in one order, so that moving a function or a line changes nothing. */
  function readRow(row: Node[], into: Token[], depth: number): void {
    const neighbours: Token[][] = [];
    function flush(): void {
      for (const tokens of neighbours.splice(0).sort(byShape)) for (const token of tokens) into.push(token);
    }
    for (const statement of row) {
      const steers = STEERING.test(statement.type);
      if (steers) flush();
      else neighbours.push([]);
      read(statement, steers ? into : neighbours.at(-1)!, depth);
    }
    flush();
  }

  function read(node: Node, into: Token[], depth: number, role?: Role): void {
    if (depth > MAX_NESTING) throw new TooDeep();
    if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') {
      into.push({ code: nameCode(node.name, role), offset: node.start });
      return;
    }
    for (const part of plainForm(node)) {
      if (Array.isArray(part)) readRow(part, into, depth + 1);
      else if (typeof part === 'string')
        into.push({ code: codeOf(part), offset: part === END ? node.end - 1 : node.start });
      else if (part) read(part, into, depth + 1, roleOf(part, node, role));
    }
  }

  const tokens: Token[] = [];
  read(program, tokens, 0);
  return tokens;
}

/** Null for a source that does not parse. */
export async function tokenize(source: string): Promise<Tokens | null> {
  // Off the main thread, which must keep reporting the process's use of CPU.
  const parsed = await parse('source.ts', source, { sourceType: 'unambiguous', preserveParens: false });
  if (parsed.program.body.length === 0 && parsed.errors.length > 0) return null;
  try {
    const tokens = tokensOf(parsed.program);
    const positions = new Positions(source);
    return {
      codes: tokens.map(({ code }) => code),
      lines: tokens.map(({ offset }) => positions.locationOf(offset).line),
    };
  } catch (error) {
    if (error instanceof TooDeep) return null;
    throw error;
  }
}
