// What a source's answer is made of: the declarations that it names, however far round and in whichever file.
import type { Node } from 'oxc-parser';
import { isHandedOn } from './effects.ts';
import { ownExports, spelling } from './exported-names.ts';
import { writtenBy, type Statement, type Use } from './free-names.ts';
import { isOffered, SOLUTION } from './try-out.ts';
import type { Unit } from './unit.ts';
import { specifierOf } from './units.ts';
import { walk } from './walk.ts';

export interface Answer {
  statements: Set<Statement>;
  /** Of all files together, so a name that two of them declare counts in both. */
  names: Set<string>;
}

const CHANGING = /^(push|pop|shift|unshift|splice|fill|sort|reverse|add|set|delete|clear)$/;

export const usedIn = ({ uses }: Statement): string[] => uses.map(({ node }) => node.name);

function importedBy(node: Node, target: Unit, names: Set<string>): string[] {
  if (node.type !== 'ImportDeclaration') return [...target.declares];
  return node.specifiers
    .filter(({ local }) => names.has(local.name))
    .flatMap((each) => (each.type === 'ImportSpecifier' ? spelling(each.imported) : [...target.declares]));
}

/** As in `var result = tryIt()`, under the answer's own `var result = []`. */
function declaresAgain(statement: Statement, all: Statement[]): boolean {
  if (!('kind' in statement.node && statement.node.kind === 'var')) return false;
  return statement.declares.every((name) => all.find((each) => each.declares.includes(name)) !== statement);
}

export function findAnswer(files: Map<Unit, Statement[]>, entryNames: string[]): Answer {
  const names = new Set([...entryNames, SOLUTION]);
  const statements = new Set<Statement>();
  const reached = new Set([...files.keys()].slice(0, 1));

  function take(statement: Statement, { targets }: Unit): void {
    statements.add(statement);
    usedIn(statement).forEach((name) => names.add(name));
    if (targets.size === 0) return;
    walk(statement.node, (node) => {
      const target = targets.get(specifierOf(node) ?? '');
      if (!target) return;
      reached.add(target);
      importedBy(node, target, names).forEach((name) => names.add(name));
    });
  }

  /** As `module.exports = …` does, where the answer is not found by its name. */
  function handsOut(statement: Statement, unit: Unit): boolean {
    const isFoundByName = unit.index === 0 && entryNames.every((name) => unit.declares.has(name));
    if (!reached.has(unit) || (isFoundByName && !specifierOf(statement.node))) return false;
    return isOffered(statement, () => false);
  }

  for (let known = 0; known < names.size + statements.size;) {
    known = names.size + statements.size;
    for (const [unit, all] of files)
      for (const statement of all) {
        for (const [name, local] of ownExports(statement.node))
          if (local && names.has(name)) names.add(local);
        const isNamed = statement.declares.some((name) => names.has(name) || unit.isProvided(name));
        if ((isNamed && !declaresAgain(statement, all)) || handsOut(statement, unit)) take(statement, unit);
      }
  }
  return { statements, names };
}

export function changes(use: Use): boolean {
  const around = use.ancestors();
  const member = around[around.findIndex(({ type }) => type !== 'MemberExpression') - 1];
  const isChangingCall =
    member?.type === 'MemberExpression' &&
    member.property.type === 'Identifier' &&
    CHANGING.test(member.property.name);
  return isChangingCall || writtenBy(use) !== undefined;
}

/** The variables that the answer reads, and that only other code gives their content. */
export function onlyReadBy({ statements }: Answer): Set<string> {
  const names = new Set([...statements].flatMap(usedIn));
  for (const use of [...statements].flatMap(({ uses }) => uses))
    if (changes(use) || isHandedOn(use.node, use.ancestors()[0])) names.delete(use.node.name);
  return names;
}
