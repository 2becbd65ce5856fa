// Try-out code is whatever the answer does not depend on. It is left out of a graded run, and is run once by itself.
import type { Node } from 'oxc-parser';
import type { Edits } from './edits.ts';
import { Effects, isInert } from './effects.ts';
import { ownExports } from './exported-names.ts';
import { namesIn, writtenBy, type Statement } from './free-names.ts';
import type { Unit } from './unit.ts';
import { specifierOf } from './units.ts';
import { walk } from './walk.ts';

/** LeetCode's wrapper, whose methods stand in for functions. */
export const SOLUTION = 'Solution';

export function takesInOwnFile(statement: Node, { targets }: Unit): boolean {
  let found = false;
  if (targets.size > 0) walk(statement, (node) => void (found ||= targets.has(specifierOf(node) ?? '')));
  return found;
}

export function isOffered({ node, uses }: Statement, isAskedFor: (name: string) => boolean): boolean {
  if (node.type.startsWith('Export') && specifierOf(node)) return true;
  if (ownExports(node).some(([name]) => name === 'default' || isAskedFor(name))) return true;
  return !isInert(node) && uses.some((use) => /^(module|exports)$/.test(use.node.name) && writtenBy(use));
}

/** Those that declare what the answer uses, and those that may change that. */
export function neededStatements(unit: Unit, entryNames: string[], isImported: boolean): Set<Node> {
  const statements = unit.program.body.map(namesIn);
  const linking = new Set(statements.filter(({ node }) => takesInOwnFile(node, unit)));
  const imported = new Set([...linking].flatMap(({ declares }) => declares));
  // Of several functions, one may be there to set up another.
  const effects = new Effects(
    statements,
    entryNames.length === 1 ? entryNames[0] : undefined,
    imported,
    unit.isProvided,
  );
  const lacksOne = entryNames.some((name) => !unit.declares.has(name));
  const nodeClasses = statements
    .flatMap(({ declares, uses }) => [...declares, ...uses.map(({ node }) => node.name)])
    .filter(unit.isProvided);
  const names = new Set([...entryNames, ...(lacksOne ? [SOLUTION] : []), ...nodeClasses]);
  const concerning = new Map<string, Statement[]>();
  const needed = new Set<Node>();

  function keep({ node, declares, uses }: Statement): void {
    if (needed.has(node)) return;
    needed.add(node);
    for (const name of [...declares, ...uses.map((use) => use.node.name)]) names.add(name);
  }

  for (const statement of statements) {
    const changed = effects.of(statement);
    const isAskedFor = (name: string): boolean => isImported || entryNames.includes(name);
    const isRoot = linking.has(statement) || isOffered(statement, isAskedFor);
    if (changed === 'shared' || isRoot) keep(statement);
    else
      for (const name of new Set([...statement.declares, ...changed]))
        (concerning.get(name) ?? concerning.set(name, []).get(name)!).push(statement);
  }
  for (const name of names) concerning.get(name)?.forEach(keep);
  return needed;
}

/** Takes try-out code out of the file and its tree, and tells whether any of it would have run. */
export function removeTryOutCode(
  unit: Unit,
  entryNames: string[],
  isImported: boolean,
  edits: Edits,
): boolean {
  const { program, source } = unit;
  if (program.body.every(isInert) && !/\b(import|require|_)\b|Queue|Deque/.test(source)) return false;
  const needed = neededStatements(unit, entryNames, isImported);
  // Without an answer there is nothing to tell it from.
  if (needed.size === 0 && unit.index === 0) return false;
  const unneeded = new Set(
    program.body.filter((node) => !needed.has(node) && !('directive' in node && node.directive)),
  );
  for (const node of unneeded) edits.replace(node, ';');
  program.body = program.body.filter((node) => !unneeded.has(node));
  return ![...unneeded].every(isInert);
}
