import type { Node } from 'oxc-parser';
import type { Kind } from '../../shared/protocol/repair.ts';
import { boundNames } from '../compile/names.ts';
import type { Code } from './code.ts';
import { Kinds } from './kinds.ts';
import { fieldOf, isCallable, isPath, unwrap } from './syntax.ts';

/** Something with a name, which an edit can put into the code. */
export interface Term {
  text: string;
  kind: Kind;
  isConstant?: boolean;
}

/** A place in the source: an offset, and the innermost node around it. */
export interface Place {
  node: Node;
  offset: number;
}

const MAX_VARIABLES = 14;
const MAX_PATHS = 10;

function declarationsIn(node: Node): Node[] {
  if (node.type === 'BlockStatement' || node.type === 'Program') return node.body;
  if (node.type === 'ForStatement') return node.init?.type === 'VariableDeclaration' ? [node.init] : [];
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement')
    return node.left.type === 'VariableDeclaration' ? [node.left] : [];
  return isCallable(node) ? node.params : [];
}

function distinct(terms: Term[], limit: number): Term[] {
  const seen = new Set<string>();
  return terms.filter(({ text }) => !seen.has(text) && seen.add(text)).slice(0, limit);
}

/** What can be named at each place in a source. */
export class Scope {
  readonly kinds: Kinds;
  readonly #code: Code;
  readonly #variables = new Map<number, Term[]>();
  readonly #paths = new Map<Node, Term[]>();

  constructor(code: Code) {
    this.#code = code;
    this.kinds = new Kinds(code);
  }

  /** Variables and fields of `this`, the nearest first. */
  variablesAt(place: Place): Term[] {
    if (!this.#variables.has(place.offset)) this.#variables.set(place.offset, this.#findVariables(place));
    return this.#variables.get(place.offset)!;
  }

  #findVariables({ node, offset }: Place): Term[] {
    const terms: Term[] = [];
    let isLater = false;
    for (const around of [node, ...this.#code.ancestorsOf(node)]) {
      for (const each of declarationsIn(around).toReversed()) {
        const declaration = ('declaration' in each && each.declaration) || each;
        if (declaration.type === 'ClassDeclaration') continue;
        const isHoisted = isLater || declaration.type === 'FunctionDeclaration';
        const isConstant = 'kind' in declaration && declaration.kind === 'const';
        for (const part of declaration.type === 'VariableDeclaration'
          ? declaration.declarations
          : [declaration]) {
          if (!isHoisted && part.end > offset) continue;
          const isFunction = isCallable((part.type === 'VariableDeclarator' && part.init) || part);
          for (const text of boundNames('id' in part ? part.id : part))
            terms.push({ text, kind: isFunction ? 'function' : this.kinds.ofName(text), isConstant });
        }
      }
      if (around.type === 'ClassBody') terms.push(...this.#pathsIn(around).filter(isOwnField));
      isLater ||= isCallable(around);
    }
    return distinct(terms, MAX_VARIABLES);
  }

  /** The variables that hold data, and the fields of them that this function uses somewhere. */
  termsAt(place: Place): Term[] {
    const variables = this.variablesAt(place).filter(({ kind }) => kind !== 'function');
    const paths = this.#pathsIn(this.#code.functionOf(place.node) ?? place.node).filter(({ text }) =>
      variables.some((variable) => text.startsWith(`${variable.text}.`)),
    );
    return [...variables, ...paths.slice(0, MAX_PATHS)];
  }

  #pathsIn(owner: Node): Term[] {
    const code = this.#code;
    if (!this.#paths.has(owner)) {
      const paths = code.within(owner).flatMap((node) => {
        if (node.type !== 'MemberExpression' || !fieldOf(node) || !isPath(node)) return [];
        const user = code.userOf(node);
        const isCalled = user.type === 'CallExpression' && unwrap(user.callee) === node;
        if (isCalled && node.object.type !== 'ThisExpression') return [];
        const isConstant = fieldOf(node) === 'length';
        return { text: code.text(node).replace(/[\s!?]/g, ''), kind: this.kinds.of(node), isConstant };
      });
      this.#paths.set(
        owner,
        distinct(
          paths.filter(({ text }) => /^[\p{L}\d_$#.]+$/u.test(text)),
          Infinity,
        ),
      );
    }
    return this.#paths.get(owner)!;
  }
}

function isOwnField({ text }: Term): boolean {
  return /^this\.[^.]+$/.test(text);
}

export function placeOf(node: Node): Place {
  return { node, offset: node.start };
}
