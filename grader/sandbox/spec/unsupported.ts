import type { Node } from 'oxc-parser';
import { jestMembers } from '../../shared/protocol/spec.ts';
import { boundNames } from '../compile/names.ts';
import { walk } from '../compile/walk.ts';
import { eachVariable, memberName } from './uses.ts';

const TIMERS = 'Timers are not supported, since nothing here is timed. A test can wait for promises.';
const MODULE_MOCKS = 'Module mocks are not supported. Hand the code a jest.fn() instead.';
const SNAPSHOTS = 'Snapshots are not supported. State the value, with toEqual.';

const timerFunctions = /^((set|clear)(Timeout|Interval|Immediate)|queueMicrotask|requestAnimationFrame)$/;
const nodeGlobals = /^(process|Buffer|__dirname|__filename)$/;

function ofJest(member: string): string | undefined {
  if ((jestMembers as readonly string[]).includes(member)) return undefined;
  if (/Timer|Time$|Ticks|Immediates|^now$/.test(member)) return TIMERS;
  return /mock|module|^require/i.test(member) ? MODULE_MOCKS : 'It is not supported.';
}

export function unsupportedImport(path: string): string {
  return `"${path}": Packages are not supported. A spec can import from @jest/globals and from the solution.`;
}

/** What a spec uses that cannot work in the isolate. `code` is its statements, less the imports. */
export function unsupportedIn(code: Node[]): { start: number; message: string }[] {
  const found: { start: number; message: string }[] = [];
  const note = ({ start }: Node, what: string, why: string | undefined): void =>
    void (why && found.push({ start, message: `${what}: ${why}` }));
  const declared = new Set<string>();

  for (const statement of code) {
    walk(statement, (node) => {
      for (const part of [node, ...('params' in node ? (node.params as Node[]) : [])])
        if (part.type !== 'Identifier' || part !== node)
          boundNames(part).forEach((name) => declared.add(name));
      if (node.type === 'ImportExpression') note(node, 'import()', 'Import at the top of the spec instead.');
      const member = memberName(node);
      if (!member || node.type !== 'MemberExpression') return;
      const owner = node.object.type === 'Identifier' ? node.object.name : '';
      if (/^to(Match|ThrowErrorMatching)\w*Snapshot$|^addSnapshotSerializer$/.test(member))
        note(node.property, member, SNAPSHOTS);
      else if (owner === 'jest') note(node, `jest.${member}`, ofJest(member));
      else if (/^(global|globalThis|window)$/.test(owner) && timerFunctions.test(member))
        note(node, member, TIMERS);
      else if (/^[xf]?(it|test)$/.test(owner) && member === 'failing')
        note(node, `${owner}.failing`, 'A test that must fail is not supported.');
    });
  }
  eachVariable(code, (node) => {
    if (declared.has(node.name)) return;
    if (timerFunctions.test(node.name)) note(node, node.name, TIMERS);
    else if (nodeGlobals.test(node.name)) note(node, node.name, "Node's own globals are not supported.");
    else if (node.name === 'require')
      note(node, 'require', 'Here it is supported only at the top, as `const … = require(…)`.');
  });
  return found;
}
