// Which statements of a file that does not load may be left out, and where they stand in the source.
import { parseSync, type Node, type VariableDeclarator } from 'oxc-parser';
import { splitFiles } from '../../shared/project/text.ts';
import type { Span, TopLevel, TopLevelJob } from '../../shared/protocol/top-level.ts';
import { isCallable } from './add-tracing.ts';
import { changes, findAnswer, onlyReadBy, usedIn, type Answer } from './answer.ts';
import { CompileError } from './compile-error.ts';
import { providedNames } from './compile.ts';
import { isInert } from './effects.ts';
import { callablesIn } from './exports.ts';
import { namesIn, type Statement } from './free-names.ts';
import { Positions } from './positions.ts';
import { neededStatements, takesInOwnFile } from './try-out.ts';
import type { Unit } from './unit.ts';
import { readUnits, type Units } from './units.ts';
import { walk } from './walk.ts';

const NOTHING: TopLevel = { doubtful: [], names: [], unneeded: [] };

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
  return isCallable(node) && 'body' in node ? within(node.body) : [];
}

/** As `tree` in `let best = 0, tree = makeTree()`. */
function othersDeclaredIn(node: Node, { names }: Answer): Node[] {
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.filter(({ id, init }) => init && id.type === 'Identifier' && !names.has(id.name));
}

/** From a statement of the file's JavaScript, or a variable's value, to what it was made of in the whole source. */
function spanFinder(whole: string, unit: Unit, locate: Units['locate']): (node: Node) => Span | undefined {
  const { firstLine } = splitFiles(whole).find(({ path }) => path === unit.path)!;
  const [inFile, inWhole] = [new Positions(unit.source), new Positions(whole)];
  const written: Node[] = [];
  const declarators: VariableDeclarator[] = [];
  walk(parseSync('source.ts', unit.source, { sourceType: 'unambiguous' }).program, (node, parent) => {
    if (parent?.type === 'Program' || parent?.type === 'BlockStatement') written.push(node);
    if (node.type === 'VariableDeclarator') declarators.push(node);
  });
  function placed(offset: number): number {
    const { line, column } = inFile.locationOf(offset);
    return inWhole.offsetOf({ line: line + firstLine - 1, column });
  }
  return (node) => {
    const place = locate(node.start);
    const offset = place ? inFile.offsetOf({ ...place, line: place.line - firstLine + 1 }) : -1;
    const isThere = ({ start, end }: Node): boolean => start <= offset && offset < end;
    const isValue = node.type === 'VariableDeclarator';
    const found = isValue ? declarators.findLast(isThere)?.init : written.findLast(isThere);
    return found ? { start: placed(found.start), end: placed(found.end), isValue } : undefined;
  };
}

/** What a statement does through the functions that are no part of the answer. */
function helpersAmong(
  statements: Statement[],
  answer: Answer,
): { setsUp: (node: Node) => boolean; calledOnce: (name: string) => Node | undefined } {
  const onlyRead = onlyReadBy(answer);
  const used = statements.flatMap(usedIn);
  const helpers = new Map(
    statements
      .filter((statement) => isInert(statement.node) && !answer.statements.has(statement))
      .flatMap((statement) => statement.declares.map((name) => [name, statement])),
  );
  return {
    setsUp(node) {
      const reached = new Set([namesIn(node)]);
      for (const each of reached)
        for (const helper of usedIn(each).flatMap((name) => helpers.get(name) ?? [])) reached.add(helper);
      return [...reached].some(({ uses }) => uses.some((use) => onlyRead.has(use.node.name) && changes(use)));
    },
    calledOnce: (name) =>
      used.indexOf(name) === used.lastIndexOf(name) ? helpers.get(name)?.node : undefined,
  };
}

function describe({ source, entryNames }: TopLevelJob, { units, locate }: Units): TopLevel {
  const files = new Map(units.map((unit) => [unit, unit.program.body.map(namesIn)]));
  const answer = findAnswer(files, entryNames);
  const imported = new Set(units.flatMap(({ targets }) => [...targets.values()]));
  const { doubtful, names, unneeded }: TopLevel = { doubtful: [], names: [], unneeded: [] };
  const imports: typeof doubtful = [];

  for (const [unit, statements] of [...files].reverse()) {
    const spanOf = spanFinder(source, unit, locate);
    const needed = neededStatements(unit, unit.index === 0 ? entryNames : [], imported.has(unit));
    const { setsUp, calledOnce } = helpersAmong(statements, answer);
    function doubt(node: Node): void {
      const span = spanOf(node);
      if (span && span.start !== doubtful.at(-1)?.start) doubtful.push({ ...span, setsUp: setsUp(node) });
    }

    for (const statement of statements) {
      const { node, declares } = statement;
      const isVariable = node.type === 'VariableDeclaration';
      const isImport = declares.length > 0 && (isVariable || isInert(node)) && takesInOwnFile(node, unit);
      if (answer.statements.has(statement)) {
        othersDeclaredIn(node, answer).forEach(doubt);
      } else if (!needed.has(node)) {
        if (!isInert(node)) unneeded.push(...[spanOf(node) ?? []].flat());
      } else {
        if (unit.index === 0 && (isVariable || isImport))
          names.push(...declares.filter((name) => !callablesIn(node).includes(name)));
        const span = isImport && spanOf(node);
        if (span) imports.unshift({ ...span, setsUp: false });
        else if (!isInert(node)) [node, ...(isVariable ? [] : partsOf(node, calledOnce))].forEach(doubt);
        // An imported file keeps all its functions, and one of them may hold an import that cannot be had.
        else if (imported.has(unit) && callablesIn(node).length > 0) doubt(node);
      }
    }
  }
  return { doubtful: [...imports, ...doubtful], names, unneeded };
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
