// Which statements of a file that does not load may be left out, and where they stand in the source.
import { parseSync, type Node } from 'oxc-parser';
import { splitFiles } from '../../shared/project/text.ts';
import type { Span, TopLevel, TopLevelJob } from '../../shared/protocol/top-level.ts';
import { isCallable } from './add-tracing.ts';
import { CompileError } from './compile-error.ts';
import { providedNames } from './compile.ts';
import { isHandedOn, isInert } from './effects.ts';
import { spelling } from './exported-names.ts';
import { callablesIn } from './exports.ts';
import { namesIn, writtenBy, type Statement, type Use } from './free-names.ts';
import { Positions } from './positions.ts';
import { isOffered, neededStatements, SOLUTION } from './try-out.ts';
import type { Unit } from './unit.ts';
import { readUnits, specifierOf, type Units } from './units.ts';
import { walk } from './walk.ts';

const NOTHING: TopLevel = { doubtful: [], names: [], unneeded: [] };
const CHANGING = /^(push|pop|shift|unshift|splice|fill|sort|reverse|add|set|delete|clear)$/;

const usedIn = ({ uses }: Statement): string[] => uses.map(({ node }) => node.name);

/** The names in other files that the statement takes in under one of `names`. */
function importedBy({ node: statement }: Statement, { targets }: Unit, names: Set<string>): string[] {
  const found: string[] = [];
  walk(statement, (node) => {
    const target = targets.get(specifierOf(node) ?? '');
    if (!target || node.type.startsWith('Export')) return;
    if (node.type !== 'ImportDeclaration') return void found.push(...target.declares);
    for (const each of node.specifiers.filter(({ local }) => names.has(local.name)))
      found.push(...(each.type === 'ImportSpecifier' ? [spelling(each.imported)] : target.declares));
  });
  return found;
}

/** The declarations that the answer names, however far round and in whichever file, and what hands it out. */
function answerAmong(files: Map<Unit, Statement[]>, entryNames: string[]): Set<Statement> {
  const names = new Set([...entryNames, SOLUTION]);
  const answer = new Set<Statement>();
  for (let known = 0; known < names.size + answer.size;) {
    known = names.size + answer.size;
    for (const [unit, statements] of files) {
      const isFoundByName = unit.index === 0 && entryNames.every((name) => unit.declares.has(name));
      for (const statement of statements) {
        const { declares } = statement;
        const mayBeOnlyWayOut = !isFoundByName || specifierOf(statement.node) !== undefined;
        const handsOut = mayBeOnlyWayOut && isOffered(statement, () => declares.length === 0);
        if (!handsOut && !declares.some((name) => names.has(name) || unit.isProvided(name))) continue;
        answer.add(statement);
        for (const name of [...usedIn(statement), ...importedBy(statement, unit, names)]) names.add(name);
      }
    }
  }
  return answer;
}

function changes(use: Use): boolean {
  const around = use.ancestors();
  const member = around[around.findIndex(({ type }) => type !== 'MemberExpression') - 1];
  const isChangingCall =
    member?.type === 'MemberExpression' &&
    member.property.type === 'Identifier' &&
    CHANGING.test(member.property.name);
  return isChangingCall || writtenBy(use) !== undefined;
}

/** The variables that the answer reads, and that only other code gives their content. */
function onlyReadBy(answer: Statement[]): Set<string> {
  const names = new Set(answer.flatMap(usedIn));
  for (const use of answer.flatMap(({ uses }) => uses))
    if (changes(use) || isHandedOn(use.node, use.ancestors()[0])) names.delete(use.node.name);
  return names;
}

/** The body of the block or function that is all there is to the statement, as in `main();` or `try { … }`. */
function partsOf(node: Node | undefined | null, functionNamed: (name: string) => Node | undefined): Node[] {
  if (!node) return [];
  const within = (part: Node | undefined | null): Node[] => partsOf(part, functionNamed);
  if (node.type === 'BlockStatement') return node.body.filter((part) => !isInert(part));
  if (node.type === 'ExpressionStatement' || node.type === 'ParenthesizedExpression')
    return within(node.expression);
  if (node.type === 'IfStatement') return within(node.consequent);
  if (node.type === 'TryStatement') return within(node.block);
  if (node.type === 'VariableDeclaration') return within(node.declarations[0]!.init);
  if (node.type === 'CallExpression') {
    const { callee } = node;
    return callee.type === 'Identifier'
      ? partsOf(functionNamed(callee.name), () => undefined)
      : within(callee);
  }
  return isCallable(node) && 'body' in node ? within(node.body as Node) : [];
}

/** From a statement of the file's JavaScript to the one that it was made of, in the whole source. */
function spanFinder(whole: string, unit: Unit, locate: Units['locate']): (node: Node) => Span | undefined {
  const { firstLine } = splitFiles(whole).find(({ path }) => path === unit.path)!;
  const [inFile, inWhole] = [new Positions(unit.source), new Positions(whole)];
  const written: Node[] = [];
  walk(parseSync('source.ts', unit.source, { sourceType: 'unambiguous' }).program, (node, parent) => {
    if (parent?.type === 'Program' || parent?.type === 'BlockStatement') written.push(node);
  });
  function placed(offset: number): number {
    const { line, column } = inFile.locationOf(offset);
    return inWhole.offsetOf({ line: line + firstLine - 1, column });
  }
  return (node) => {
    const place = locate(node.start);
    const offset = place ? inFile.offsetOf({ ...place, line: place.line - firstLine + 1 }) : -1;
    const found = written.findLast(({ start, end }) => start <= offset && offset < end);
    return found && { start: placed(found.start), end: placed(found.end) };
  };
}

function describe({ source, entryNames }: TopLevelJob, { units, locate }: Units): TopLevel {
  const files = new Map(units.map((unit) => [unit, unit.program.body.map(namesIn)]));
  const answer = answerAmong(files, entryNames);
  const onlyRead = onlyReadBy([...answer]);
  const imported = new Set(units.flatMap(({ targets }) => [...targets.values()]));
  const found: TopLevel = { doubtful: [], names: [], unneeded: [] };

  for (const [unit, statements] of [...files].reverse()) {
    const spanOf = spanFinder(source, unit, locate);
    const needed = neededStatements(unit, unit.index === 0 ? entryNames : [], imported.has(unit));
    const others = statements.filter((statement) => !answer.has(statement));
    const helperNamed = (name: string): Statement | undefined =>
      others.findLast(({ node, declares }) => declares.includes(name) && isInert(node));
    function setsUp(node: Node): boolean {
      const reached = new Set([namesIn(node)]);
      for (const each of reached)
        for (const helper of usedIn(each).flatMap((name) => helperNamed(name) ?? [])) reached.add(helper);
      return [...reached].some(({ uses }) => uses.some((use) => onlyRead.has(use.node.name) && changes(use)));
    }
    const calledOnce = (name: string): Node | undefined =>
      statements.flatMap(usedIn).filter((each) => each === name).length === 1
        ? helperNamed(name)?.node
        : undefined;

    for (const statement of others) {
      const { node, declares } = statement;
      if (unit.index === 0 && needed.has(node) && node.type === 'VariableDeclaration')
        found.names.push(...declares.filter((name) => !callablesIn(node).includes(name)));
      // An exported function stays in a graded run, and may hold an import that cannot be had.
      const isExported = imported.has(unit) && node.type.startsWith('Export') && declares.length > 0;
      const span = isInert(node) && !isExported ? undefined : spanOf(node);
      if (!span) continue;
      if (!needed.has(node)) {
        found.unneeded.push(span);
        continue;
      }
      const parts = node.type === 'VariableDeclaration' ? [] : partsOf(node, calledOnce);
      for (const part of [node, ...parts]) {
        const at = spanOf(part);
        if (at && at.start !== found.doubtful.at(-1)?.start)
          found.doubtful.push({ ...at, setsUp: setsUp(part) });
      }
    }
  }
  return found;
}

export async function listTopLevel(job: TopLevelJob): Promise<TopLevel> {
  const units = await readUnits(job.source, providedNames(job.ownClasses));
  try {
    return 'message' in units ? NOTHING : describe(job, units);
  } catch (error) {
    if (error instanceof CompileError) return NOTHING;
    throw error;
  }
}
