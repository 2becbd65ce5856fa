import type { MemberExpression, Node } from 'oxc-parser';
import type { FieldUse } from '../../shared/protocol/observations.ts';
import { cut } from '../../shared/values/preview.ts';
import { isCallable, nameOf } from './add-tracing.ts';
import type { Edits } from './edits.ts';
import { afterDirectives, boundNames, type Reserved } from './names.ts';
import { walk, type Visitor } from './walk.ts';

const MAX_EXPRESSION_LENGTH = 60;
const MAX_WATCHED = 4;

function isLoop(node: Node): node is Node & { body: Node; test?: Node | null } {
  if (node.type === 'LabeledStatement') return isLoop(node.body);
  return /^(For(In|Of)?|(Do)?While)Statement$/.test(node.type);
}

/** Wrapping a part of `a?.b.c` would make it throw where the whole gives undefined. */
function mayBeCutShort(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || mayBeCutShort(node.object);
  return node.type === 'CallExpression' && (node.optional || mayBeCutShort(node.callee));
}

/** Such as `node`, `queue.length` and `this.head`. */
function isPath(node: Node): boolean {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier';
  return !node.computed && (node.object.type === 'ThisExpression' || isPath(node.object));
}

function useOf(node: MemberExpression, parent: Node | undefined): FieldUse {
  if (node.optional) return 'peek';
  if (parent?.type === 'CallExpression' && parent.callee === node) return 'call';
  return parent?.type === 'AssignmentExpression' && parent.left === node ? 'write' : 'read';
}

/** Reports each use of a field, each call and each loop turn to the probe's runtime. */
export function addProbes(
  edits: Edits,
  { meter, depth, frame }: Reserved,
  javascript: string,
  lineOf: (offset: number) => number,
): Visitor {
  const textOf = ({ start, end }: Node): string => javascript.slice(start, end);
  /** What to put at the start of a function's or a loop's body. */
  const openings = new Map<Node, (body: Node) => (() => void) | void>();

  function probeField(owner: Node, at: Node, name: string, use: FieldUse): () => void {
    const text = cut(textOf(owner).replace(/\s+/g, ' '), MAX_EXPRESSION_LENGTH);
    const site = JSON.stringify([lineOf(at.start), text, name, use]).slice(1, -1);
    return edits.wrap(owner, `(${meter}.field(`, `,${site}))`);
  }

  function probeMember(node: MemberExpression, parent: Node | undefined): (() => void) | void {
    const { object, property, computed } = node;
    if (object.type === 'Super' || mayBeCutShort(object)) return;
    const name = !computed && property.type === 'Identifier' ? property.name : '';
    return probeField(object, property, name, useOf(node, parent));
  }

  function watchedIn(test: Node | null | undefined): string[] {
    const paths = new Set<string>();
    let coveredUntil = 0;
    if (test)
      walk(test, (node) => {
        if (node.start < coveredUntil || !/^(Identifier|\w+Expression)$/.test(node.type)) return;
        if (isPath(node)) paths.add(textOf(node));
        if (!/^(Binary|Logical|Unary|Parenthesized)/.test(node.type)) coveredUntil = node.end;
      });
    return [...paths].filter((path) => path !== 'undefined').slice(0, MAX_WATCHED);
  }

  function probeNode(node: Node, parent: Node | undefined): (() => void) | void {
    if (node.type === 'MemberExpression') return probeMember(node, parent);
    // The last argument is worked out just before the call, after any calls inside the others.
    const last = node.type === 'CallExpression' ? node.arguments.at(-1) : undefined;
    if (last && last.type !== 'SpreadElement')
      return edits.wrap(last, `${meter}.calling(${lineOf(node.start)},`, ')');
    if (node.type === 'VariableDeclarator' && node.init && node.id.type !== 'Identifier')
      return probeField(node.init, node.init, '', 'unpack');
    if (isCallable(node)) {
      const names = node.params.flatMap(boundNames);
      const about = JSON.stringify([node.start, nameOf(node, parent), names]).slice(1, -1);
      const call = `${meter}.called(${depth},${about},[${names.join()}])`;
      openings.set(node.body!, (body) =>
        body.type === 'BlockStatement'
          ? edits.insert(afterDirectives(body.body, body.start + 1), `${call};`)
          : edits.wrap(body, `(${call},`, ')'),
      );
    }
    if (!isLoop(node)) return;
    if (node.type !== 'LabeledStatement') {
      const paths = watchedIn(node.test);
      const turn = `${meter}.turn(${frame},${JSON.stringify(paths)},()=>[${paths.join()}]);`;
      openings.set(node.body, (body) => edits.wrap(body, `{${turn}`, '}'));
    }
    // A label must stay right in front of its loop.
    if (parent?.type !== 'LabeledStatement')
      return edits.wrap(node, `{const ${frame}=${meter}.loop(${lineOf(node.start)});`, '}');
  }

  return (node, parent) => {
    const closeBody = openings.get(node)?.(node);
    const closeNode = probeNode(node, parent);
    return () => (closeNode?.(), closeBody?.());
  };
}
